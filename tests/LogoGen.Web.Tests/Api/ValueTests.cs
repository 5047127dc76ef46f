using System.Net;
using System.Text.Json;

namespace LogoGen.Web.Tests.Api;

public sealed class ValueTests
{
    [Fact]
    public async Task An_input_that_is_set_shows_at_the_output_in_the_same_scan()
    {
        await using TestPanel panel = await TestPanel.StartAsync();

        await panel.Administrator.PostOkAsync("/api/values", """{"Button":true}""");

        Assert.Equal("""{"I1":1,"lamp":1,"Q2":0}""", await panel.Operator.GetStringAsync("/api/values?names=I1,lamp,Q2"));
    }

    [Theory]
    [InlineData("Delay.T", "\"1m30s\"", "90000")]
    [InlineData("B1.T", "\"05:50s\"", "5500")]
    [InlineData("Delay.T", "2.5e2", "250")]
    [InlineData("Scaled.Gain", "-0.75", "-0.75")]
    [InlineData("Week.On1", "\"6:30\"", "06:30")]
    [InlineData("Week.Days1", "\"[Sat..Mon]\"", "[Mon, Sat, Sun]")]
    [InlineData("Tank.Limit.On", "225", "225")]
    [InlineData("AI1", "\"512\"", "512")]
    [InlineData("VB850", "255", "255")]
    [InlineData("VW10", "65535", "-1")]
    [InlineData("VD20", "\"16#7FFFFFFF\"", "2147483647")]
    [InlineData("V30.7", "true", "1")]
    public async Task A_value_is_written_as_a_number_or_as_text(string name, string value, string expected)
    {
        await using TestPanel panel = await TestPanel.StartAsync();

        await panel.Administrator.PostOkAsync("/api/values", $$"""{"{{name}}":{{value}}}""");

        Assert.Equal(expected, await panel.Operator.ValueAsync(name));
    }

    [Fact]
    public async Task Variable_memory_is_big_endian_and_a_bit_leaves_its_neighbours()
    {
        await using TestPanel panel = await TestPanel.StartAsync();

        await panel.Administrator.PostOkAsync("/api/values", """{"VW10":"16#1234","V11.0":1}""");

        Assert.Equal("""{"VB10":18,"VB11":53,"V10.1":1,"V10.0":0}""", await panel.Operator.GetStringAsync("/api/values?names=VB10,VB11,V10.1,V10.0"));
    }

    [Fact]
    public async Task A_bad_value_is_refused_with_its_reason_and_stops_the_whole_request()
    {
        await using TestPanel panel = await TestPanel.StartAsync();
        (string Member, string Error)[] cases =
        [
            ("\"Delay.T\":\"100h\"", "Delay.T must be from 0s to 99h59m."),
            ("\"Delay.T\":\"5\"", "Delay.T takes a time with its unit, such as 250ms, 5s or 1m30s."),
            ("\"Delay.T\":1e400", "Delay.T takes a time with its unit, such as 250ms, 5s or 1m30s."),
            ("\"Locked.T\":\"1s\"", "Locked.T cannot be set: the program drives or protects it."),
            ("\"Q1\":1", "Lamp cannot be set: the program drives or protects it."),
            ("\"AI1\":1.5", "AI1 takes a whole number."),
            ("\"I2\":null", "I2 takes 0 or 1."),
            ("\"VB0\":256", "VB0 takes a whole number from -128 to 255."),
            ("\"VW850\":1", "Plant has nothing called VW850. Variable memory is V0.0 to V850.7, VB, VW or VD."),
            ("\"\\ud800\":1", "The body must be one JSON object."),
            ("\"I2\":", "The body must be one JSON object."),
        ];

        foreach ((string member, string error) in cases)
        {
            Assert.Equal(error, await (await panel.Administrator.PostAsync("/api/values", $$"""{"I1":1,{{member}}}""")).ErrorAsync());
        }

        Assert.Equal("0", await panel.Operator.ValueAsync("I1"));
    }

    [Fact]
    public async Task A_body_beyond_the_limit_is_refused()
    {
        await using TestPanel panel = await TestPanel.StartAsync();
        panel.Administrator.DefaultRequestHeaders.ExpectContinue = true;

        HttpResponseMessage response = await panel.Administrator.PostAsync("/api/values", """{"I1":1}""".PadRight(65 * 1024));

        Assert.Equal(HttpStatusCode.RequestEntityTooLarge, response.StatusCode);
    }

    [Fact]
    public async Task The_description_gives_ranges_and_locks()
    {
        await using TestPanel panel = await TestPanel.StartAsync();

        Dictionary<string, JsonElement> signals = (await panel.Operator.JsonAsync("/api/program")).GetProperty("signals").EnumerateArray()
            .ToDictionary(signal => signal.GetProperty("name").GetString()!);

        Assert.Equal(
            """{"name":"Delay.T","block":"Delay","role":"parameter","kind":"time","writable":true,"minimum":0,"maximum":359940000,"initial":5000}""",
            signals["Delay.T"].ToString());
        Assert.False(signals["Locked.T"].GetProperty("writable").GetBoolean());
        Assert.Equal(signals.Keys, (await panel.Operator.JsonAsync("/api/values")).EnumerateObject().Select(value => value.Name));
    }
}
