namespace LogoGen.Cli.Tests;

public sealed class OutputFileTests : IDisposable
{
    private const string Program = "use \"Parts.logo\"\nQ1 = Pass(I1)\n";
    private const string Library = "block Pass(In) -> (Out) {\n    Out = In\n}\n";
    private const string Stimuli = "time,I1\n0,1\n";

    private readonly TemporaryFolder _folder = new();

    public OutputFileTests()
    {
        _folder.Write("Main.logo", Program);
        _folder.Write("Parts.logo", Library);
        _folder.Write("in.csv", Stimuli);
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("draw -o", "x.jpg", ".svg or .png")]
    [InlineData("draw -o", "x.svg.pdf", ".svg or .png")]
    [InlineData("import -o", "x.svg", ".logo")]
    [InlineData("sim --for 0 --svg", "x.jpg", ".svg")]
    [InlineData("sim --for 0 --vcd", "x.csv", ".vcd")]
    public async Task A_name_that_promises_another_format_is_refused(string call, string name, string extension)
    {
        (int exitCode, _, string error) = await RunAsync(call, _folder[name]);

        Assert.Equal((2, false), (exitCode, File.Exists(_folder[name])));
        Assert.Contains($"writes only {extension} files", error);
    }

    [Theory]
    [InlineData("draw -o", "new/x.SVG")]
    [InlineData("draw -o", "x")]
    [InlineData("sim --for 0 --vcd", "new/x.vcd")]
    public async Task Any_letter_case_or_no_extension_will_do_and_a_missing_folder_is_made(string call, string name)
    {
        Assert.Equal(0, (await RunAsync(call, _folder[name])).ExitCode);
        Assert.NotEmpty(File.ReadAllText(_folder[name]));
    }

    [Theory]
    [InlineData("draw -o", "Main.logo")]
    [InlineData("draw -o", "Parts.logo")]
    [InlineData("import --force -o", "Main.logo")]
    [InlineData("import --force -o", "Parts.logo")]
    [InlineData("sim --for 0 --inputs in.csv --svg", "Parts.logo")]
    [InlineData("sim --for 0 --inputs in.csv --vcd", "in.csv")]
    public async Task No_input_is_overwritten_through_a_link(string call, string input)
    {
        File.CreateSymbolicLink(_folder["link"], _folder[input]);

        (int exitCode, _, string error) = await RunAsync(call, _folder["link"]);

        Assert.Equal((Program, Library, Stimuli), (Read("Main.logo"), Read("Parts.logo"), Read("in.csv")));
        Assert.Equal(2, exitCode);
        Assert.Contains("needs a file of its own", error);
    }

    [Fact]
    public async Task Nor_through_a_linked_folder()
    {
        Directory.CreateSymbolicLink(_folder["same"], _folder.Path);

        Assert.Contains("needs a file of its own", (await RunAsync("import --force -o", _folder["same/Parts.logo"])).Error);
        Assert.Equal(Library, Read("Parts.logo"));
    }

    private string Read(string name) => File.ReadAllText(_folder[name]);

    private Task<(int ExitCode, string Output, string Error)> RunAsync(string call, string target)
    {
        string[] words = [.. call.Split(' ').Select(word => word == "in.csv" ? _folder[word] : word)];
        return Tool.RunAsync([words[0], _folder["Main.logo"], .. words[1..], target]);
    }
}
