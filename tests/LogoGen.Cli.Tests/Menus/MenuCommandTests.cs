namespace LogoGen.Cli.Tests.Menus;

public sealed class MenuCommandTests : IDisposable
{
    private const string Program = "program Hall\nseries 0BA4\nB1 = OffDelay(I1, T: 12m)\nQ1 = B1\n";

    private readonly TemporaryFolder _folder = new();

    private string File => _folder.Write("Hall.logo", Program);

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("ESC", ">Stop\n Set Param\n Set Clock\n Prg Name\n")]
    [InlineData(" esc,Down  ok ", "B1\nT  =12:00m\nTa =00:00m\n\n")]
    [InlineData("I1 RIGHT RIGHT", "Q:\n0. █23456789\n1.0123456\n\n")]
    public async Task The_last_screen_is_printed_as_plain_lines(string keys, string screen)
    {
        (int exitCode, string output, _) = await Tool.RunAsync("menu", File, "--keys", keys);

        Assert.Equal((0, screen), (exitCode, output));
    }

    [Fact]
    public async Task A_change_is_logged_and_kept_and_the_keys_are_the_administrators_whatever_password_is_set()
    {
        const string SetPassword = "ESC UP OK OK UP OK DOWN OK";
        await Tool.RunAsync("menu", File, "--keys", SetPassword, "--state", _folder["state"]);
        Assert.Contains("AdministratorPassword", System.IO.File.ReadAllText(_folder["state/menu"]));

        (_, _, string log) = await Tool.RunAsync("menu", File, "--keys", "ESC DOWN OK OK UP OK", "--state", _folder["state"]);
        (_, string screen, _) = await Tool.RunAsync("menu", File, "--keys", "ESC DOWN OK", "--state", _folder["state"]);

        Assert.Contains("info menu: The administrator at the terminal set B1.T from 12m to 22m.", log);
        Assert.StartsWith("B1\nT  =22:00m\n", screen);
    }

    [Theory]
    [InlineData("--keys: 'ENTER', word 2, is no key.", "--keys", "ESC ENTER")]
    [InlineData("--keys: 'Q1', word 1, is no key.", "--keys", "Q1")]
    [InlineData("The menu needs a terminal.")]
    public async Task A_wrong_call_presses_nothing(string message, params string[] options)
    {
        (int exitCode, string output, string error) = await Tool.RunAsync(["menu", File, "--state", _folder["state"], .. options]);

        Assert.Equal((2, ""), (exitCode, output));
        Assert.StartsWith($"logogen: {message}", error);
        Assert.False(Directory.Exists(_folder["state"]));
    }
}
