using System.Diagnostics;
using System.Net;
using System.Net.Sockets;

namespace LogoGen.SystemTests.Deployment;

/// <summary>Debian with systemd, sshd and gpio-sim under QEMU. It boots once, and each test begins from a snapshot.</summary>
public sealed class BareSystem : IDisposable
{
    private const string Bare = "bare";

    private readonly TemporaryFolder _folder = new();
    private readonly HashSet<string> _snapshots = [];
    private readonly Emulator _emulator;
    private string _firstBoot = "";

    public BareSystem()
    {
        // ssh reads the configuration in the user's own home whatever HOME says, so the tool finds one on its path that reads this.
        _folder.Write("config", $"""
            Host *
              HostKeyAlias board
              UserKnownHostsFile {_folder["known_hosts"]}
              GlobalKnownHostsFile /dev/null
              IdentityFile {Emulator.Files}/key
              IdentityAgent none
              BatchMode yes
              ConnectTimeout 30
              ServerAliveInterval 5
              ServerAliveCountMax 12
              KexAlgorithms curve25519-sha256
            """);
        Shell.Run(
            $$"""
            cp '{{Emulator.Files}}/known_hosts' .
            mkdir bin
            printf '#!/bin/sh\necho $$ >"%s/ssh.pid"\nexec "%s" -F "%s/config" "$@"\n' "$PWD" "$(command -v ssh)" "$PWD" >bin/ssh
            chmod +x bin/ssh
            """,
            _folder.Path).Succeeds();

        _emulator = new Emulator(_folder.Path, SshPort, ModbusPort);
        AwaitBoot();
        Run("echo 21000 >/run/temperature");
        _emulator.Save(Bare);
    }

    public int SshPort { get; } = FreePort();

    public int ModbusPort { get; } = FreePort();

    public string Address => $"pi@127.0.0.1:{SshPort}";

    public string KnownHosts => _folder["known_hosts"];

    private Dictionary<string, string> Variables => new() { ["PATH"] = $"{_folder["bin"]}:{Environment.GetEnvironmentVariable("PATH")}" };

    private string RootShell => $"ssh -p {SshPort} root@127.0.0.1";

    public static int FreePort()
    {
        using TcpListener listener = new(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    /// <summary>Runs a script as root on the board.</summary>
    public string Run(string script) => Try(script).Succeeds().TrimEnd();

    public void Copy(string file, string path) => OnHost($"{RootShell} 'install -D /dev/stdin {path}' <'{file}'").Succeeds();

    /// <summary>Ends the connection that was made last, as a broken cable would.</summary>
    public void DropConnection() => OnHost($"kill -KILL $(cat '{_folder["ssh.pid"]}')").Succeeds();

    public void MakeBare() => _emulator.Load(Bare);

    /// <summary>Takes the board to what some steps make of the bare system. They are taken only the first time.</summary>
    public void Reach(string snapshot, Action steps)
    {
        if (_snapshots.Contains(snapshot))
        {
            _emulator.Load(snapshot);
            return;
        }

        MakeBare();
        steps();
        _emulator.Save(snapshot);
        _snapshots.Add(snapshot);
    }

    /// <summary>Waits for the end of the first boot, and from then on for that of another.</summary>
    public void AwaitBoot()
    {
        Stopwatch time = Stopwatch.StartNew();
        ShellResult boot;
        do
        {
            Assert.True(time.Elapsed.TotalMinutes < 5 && !_emulator.HasEnded, $"The board does not boot:\n{File.ReadAllText(_folder["console"])}");
            Thread.Sleep(1000);
            boot = Try("systemctl is-system-running --wait >&2; cat /proc/sys/kernel/random/boot_id");
        }
        while (boot.ExitCode != 0 || boot.Output == _firstBoot);

        _firstBoot = _firstBoot.Length > 0 ? _firstBoot : boot.Output;
    }

    public void Dispose()
    {
        _emulator.Dispose();
        _folder.Dispose();
    }

    /// <summary>Runs a command of the tool that is aimed at this board.</summary>
    internal ShellResult Logogen(string arguments) => OnHost($"'{Packages.Tool}' {arguments} --to {Address}");

    internal Process StartLogogen(string arguments) => Shell.Start($"exec '{Packages.Tool}' {arguments} --to {Address} 2>&1", _folder.Path, Variables);

    internal Process StartLogogenOnTerminal(string arguments) =>
        Shell.Start($"""exec script -qec "'{Packages.Tool}' {arguments} --to {Address}" /dev/null""", _folder.Path, Variables);

    internal Process Start(string command) => Shell.Start($"exec {RootShell} '{command}' 2>&1", _folder.Path, Variables);

    internal ShellResult OnHost(string command) => Shell.Run(command, _folder.Path, environment: Variables);

    internal ShellResult Try(string script) => OnHost($"{RootShell} sh -e <<'END'\n{script}\nEND");
}
