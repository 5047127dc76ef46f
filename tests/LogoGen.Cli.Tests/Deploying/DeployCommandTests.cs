using LogoGen.Cli.Deploying;

namespace LogoGen.Cli.Tests.Deploying;

/// <summary>What is refused before any connection. The system suite has the rest, with a board to connect to.</summary>
public sealed class DeployCommandTests : IDisposable
{
    private const string Nowhere = "pi@127.0.0.1:1";

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("--to takes [USER@]HOST[:PORT]", "deploy", "Pump.logo", "--to=-oProxyCommand=true")]
    [InlineData("--to", "deploy", "Pump.logo")]
    [InlineData("--name takes a name", "deploy", "Pump.logo", "--to", Nowhere, "--name", "a b")]
    [InlineData("--trial takes a time", "deploy", "Pump.logo", "--to", Nowhere, "--trial", "2h")]
    [InlineData("--lines takes a whole number", "logs", "--to", Nowhere, "--lines", "many")]
    [InlineData("--to", "rollback", "--to", Nowhere, "--to", Nowhere)]
    public async Task A_wrong_call_is_named(string message, params string[] arguments)
    {
        (int exitCode, _, string error) = await Tool.RunAsync(arguments);

        Assert.Equal(2, exitCode);
        Assert.Contains(message, error);
    }

    [Theory]
    [InlineData("Pump.logo", "Q1 = Missing", "Pump.logo(1,6): error")]
    [InlineData("Pump.logo", "Q1 = I1", "There is no ")]
    [InlineData("pump", "\u007FELF and some other program", "cannot install itself")]
    public async Task What_cannot_be_deployed_reaches_no_board(string name, string text, string message)
    {
        (int exitCode, _, string error) = await Tool.RunAsync("deploy", _folder.Write(name, text), "--to", Nowhere);

        Assert.Equal(1, exitCode);
        Assert.Contains(message, error);
        Assert.DoesNotContain("ssh", error);
    }

    [Fact]
    public async Task An_executable_goes_only_to_its_own_kind_of_machine()
    {
        byte[] forArm64 = [.. "\u007FELF"u8, .. new byte[14], 183, 0, .. "# A release that LogoGen has installed.\n"u8];
        Shipment shipment = Shipment.Read(_folder.Write("pump", forArm64), boardPath: null, rulesPath: null, TextWriter.Null, CancellationToken.None)!;

        Assert.Equal(forArm64, await For("aarch64", "64"));
        CommandException refusal = await Assert.ThrowsAsync<CommandException>(() => For("aarch64", "32"));
        Assert.EndsWith("is built for linux-arm64, and the board is linux-arm.", refusal.Message);

        Task<byte[]> For(string processor, string bits) => shipment.GetExecutableAsync(MachineKind.Of(processor, bits)!, TextWriter.Null, default);
    }
}
