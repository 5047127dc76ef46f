using System.Diagnostics;

namespace LogoGen.SystemTests.Deployment;

/// <summary>QEMU with the bare system's disk, which it leaves as it is. Two ports lead in from loopback, and nothing leads out.</summary>
internal sealed class Emulator : IDisposable
{
    private readonly Process _process;

    public Emulator(string folder, int sshPort, int modbusPort)
    {
        // While the board is busy its clock follows its instructions, so a loaded host cannot set off its watchdogs.
        _process = Shell.Start(
            "exec timeout 2400 qemu-system-x86_64 -cpu Nehalem -m 384 -icount shift=1 -display none -vga none -serial file:console -qmp stdio "
            + $"-drive file='{Files}/disk',format=raw,if=virtio,snapshot=on "
            + $"-nic user,model=virtio-net-pci,restrict=on,hostfwd=tcp:127.0.0.1:{sshPort}-:22,hostfwd=tcp:127.0.0.1:{modbusPort}-:502 "
            + $"-kernel '{Repository.PathOf("artifacts/boards/amd64/vmlinuz")}' -initrd '{Files}/initrd' "
            + "-append 'console=ttyS0 loglevel=3 net.ifnames=0 cryptomgr.notests mitigations=off 8250.nr_uarts=1' 2>>console",
            folder);
        Send("""{ "execute": "qmp_capabilities" }""");
    }

    /// <summary>What install.sh has made.</summary>
    public static string Files { get; } = Repository.PathOf("artifacts/bare-system");

    public bool HasEnded => _process.HasExited;

    public void Save(string snapshot) => Order($"savevm {snapshot}");

    public void Load(string snapshot) => Order($"loadvm {snapshot}");

    public void Dispose()
    {
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
    }

    private void Order(string command) =>
        Assert.Equal("""{"return": ""}""", Send($$"""{ "execute": "human-monitor-command", "arguments": { "command-line": "{{command}}" } }"""));

    private string Send(string request)
    {
        _process.StandardInput.WriteLine(request);
        _process.StandardInput.Flush();
        while (_process.StandardOutput.ReadLine() is { } line)
        {
            if (line.StartsWith("{\"return", StringComparison.Ordinal) || line.StartsWith("{\"error", StringComparison.Ordinal))
            {
                return line;
            }
        }

        throw new IOException("QEMU has ended.");
    }
}
