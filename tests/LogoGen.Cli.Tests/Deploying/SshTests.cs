using System.Diagnostics;
using LogoGen.Cli.Deploying;

namespace LogoGen.Cli.Tests.Deploying;

public class SshTests
{
    [Theory]
    [InlineData("pump", "-- pump")]
    [InlineData("pi@pump.local:2222", "-p 2222 -- pi@pump.local")]
    [InlineData("a.b@plant.example@pump", "-- a.b@plant.example@pump")]
    [InlineData("pi@[fd00::7]:22", "-p 22 -- pi@fd00::7")]
    [InlineData("fe80::1%eth0", "-- fe80::1%eth0")]
    public void Ssh_is_told_the_address_and_nothing_about_keys(string address, string words)
    {
        List<string> arguments = Ssh.ArgumentsFor(BoardAddress.Parse(address), new Script("true"), hasTerminal: false);

        Assert.Equal($"-T -o ServerAliveInterval=10 {words}", string.Join(' ', arguments[..^1]));
    }

    [Theory]
    [InlineData("")]
    [InlineData("pi@")]
    [InlineData("-oProxyCommand=true")]
    [InlineData("pi@-x")]
    [InlineData("pump;true")]
    [InlineData("$(true)@pump")]
    [InlineData("pump\n")]
    [InlineData("pump:0")]
    [InlineData("pump:65536")]
    [InlineData("pump:/opt")]
    public void What_is_no_address_is_refused(string text) => Assert.Throws<FormatException>(() => BoardAddress.Parse(text));

    [UnixFact]
    public void Arguments_reach_a_script_as_the_text_that_they_are()
    {
        string[] words = ["two words", "it's", "$(exit 1)", "`exit 1`", "; exit 1", "*", "\\", "\"", "", "-n"];
        Script script = new("""printf '%s|' "$@" """, words);

        using Process shell = Process.Start(new ProcessStartInfo("/bin/sh", ["-c", script.CommandLine]) { RedirectStandardOutput = true })!;

        Assert.Equal($"{string.Join('|', words)}|", shell.StandardOutput.ReadToEnd());
    }

    private sealed class UnixFactAttribute : FactAttribute
    {
        public UnixFactAttribute() => Skip = OperatingSystem.IsWindows() ? "It needs sh." : null;
    }
}
