namespace LogoGen.Runtime.Tests.Control;

public sealed class MachineTests : IDisposable
{
    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    // A device tree ends its texts with a zero, and systemd its id with a line break.
    [Theory]
    [InlineData("10000000C0FFEE42", true)]
    [InlineData("0123456789abcdef0123456789abcdef", true)]
    [InlineData("10000000c0ffee4", false)]
    public void Either_identity_of_the_machine_will_do(string wanted, bool isThisOne)
    {
        string[] files = [_folder["missing"], _folder.Write("serial", "10000000c0ffee42\0"), _folder.Write("id", "0123456789abcdef0123456789abcdef\n")];

        Assert.Equal(isThisOne, Record.Exception(() => MachineIdentity.Require(wanted, files)) is null);
    }

    [Fact]
    public void On_another_machine_the_controller_does_not_start_and_touches_no_state()
    {
        ControllerOptions options = new() { Machine = "another", StateFolder = _folder["state"], LogWriter = null };
        using Controller controller = new(Logo.Load("Q1 = hi"), options);

        Assert.StartsWith("The program is tied to another machine.", Assert.Throws<ControllerException>(() => controller.Start()).Message);
        Assert.False(Directory.Exists(_folder["state"]));
    }
}
