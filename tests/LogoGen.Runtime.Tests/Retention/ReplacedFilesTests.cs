using LogoGen.Runtime.Tests.Control;

namespace LogoGen.Runtime.Tests.Retention;

/// <summary>Someone works on the state folder while the controller runs.</summary>
public sealed class ReplacedFilesTests : IDisposable
{
    private readonly TemporaryFolder _root = new();

    public static TheoryData<string> Acts => ["delete", "rename", "replace", "overwrite", "empty", "delete folder", "rename folder", "replace folder"];

    private string Folder => _root["state"];

    private ControllerOptions Options => Rig.Quiet with { StateFolder = Folder, StateSaveInterval = TimeSpan.FromMilliseconds(20) };

    public void Dispose() => _root.Dispose();

    [Theory]
    [MemberData(nameof(Acts))]
    public async Task The_count_at_the_end_is_the_one_that_the_next_start_finds(string act)
    {
        using (Controller first = Rig.Create(Options with { StateSaveInterval = TimeSpan.FromDays(1) }).Started())
        {
            await UntilOnDiskAsync(0);
            await first.PulseAsync("Pulse", 3);
            Do(act);
        }

        using Controller second = Rig.Create(Options).Started();
        Assert.Equal(3, await second.GetAsync("Parts.Cnt"));
    }

    [Theory]
    [MemberData(nameof(Acts))]
    public async Task The_files_are_written_anew_although_nothing_changes(string act)
    {
        using Controller controller = Rig.Create(Options with { StateSaveInterval = TimeSpan.FromSeconds(1) }).Started();
        await controller.PulseAsync("Pulse", 3);
        await UntilOnDiskAsync(3, copies: 1);

        Do(act);

        await UntilOnDiskAsync(3);
        Assert.True(controller.Log.Says(EventSeverity.Warning, "replaced or removed during the run"));
        using Controller second = Rig.Create(Options);
        Assert.Contains("in use by another controller", Assert.Throws<ControllerException>(() => second.Start()).Message);
    }

    [Fact]
    public void One_save_outnumbers_a_backup_with_a_higher_sequence_number_and_sets_it_aside()
    {
        using StateFolder folder = new(Folder);
        using StateStore store = new(folder, new ControllerLog(null));
        Assert.True(store.TrySave(new StoredState("Before", [])) && store.TrySave(new StoredState("Before", [])));
        Do("replace");

        Assert.True(store.TrySave(new StoredState("After", [])));

        using StateStore next = new(folder, new ControllerLog(null));
        Assert.Equal("After", next.Load()!.Program);
        Assert.Equal(Backup(), File.ReadAllBytes(_root["state/state.a.replaced"]));
    }

    [Fact]
    public void A_folder_that_another_controller_has_taken_is_left_alone_and_the_last_save_is_a_failure()
    {
        ControllerLog log = new(null);
        LogoProgram program = Logo.Load("Trend = DataLog(I1, Values: [AI1])");
        using StateFolder folder = new(Folder);
        Retainer retainer = new(program, new WallClock(Rig.Quiet, TimeZoneInfo.Utc, log), folder, Options, log);
        retainer.Start();
        Directory.Move(Folder, _root["old"]);
        using StateFolder taken = new(Folder);
        DataLogWriter writer = new(program, folder, log);
        writer.Start();
        program.Scan();
        program.Image.I = 1;
        program.Scan();

        retainer.SampleLast(ControllerMode.Run);
        retainer.Dispose();
        writer.Dispose();

        Assert.Matches("NOT saved.*in use by another controller", retainer.Failure?.Message);
        Assert.Contains("NOT written", writer.Failure?.Message);
        Assert.Empty(Directory.GetFileSystemEntries(Folder));
    }

    [Theory]
    [InlineData(null, false)]
    [InlineData("state/state.a", true)]
    [InlineData("state/state.b", false)]
    public void The_last_save_is_a_failure_unless_one_copy_has_it(string? blocked, bool fails)
    {
        Directory.CreateDirectory(_root[blocked ?? "state"]);
        using StateFolder folder = new(Folder);
        ControllerLog log = new(null);
        Retainer retainer = new(Logo.Load(Rig.Plant), new WallClock(Rig.Quiet, TimeZoneInfo.Utc, log), folder, Options, log);
        retainer.Start();
        retainer.SampleLast(ControllerMode.Run);
        retainer.Dispose();

        Assert.Equal(fails, retainer.Failure is not null);
    }

    [Fact]
    public async Task A_controller_whose_last_save_fails_ends_with_that_failure()
    {
        Directory.CreateDirectory(_root["state/state.a"]);
        using Controller controller = Rig.Create(Options).Started();

        controller.Shutdown();

        Assert.Contains("NOT saved", (await Assert.ThrowsAsync<ControllerException>(() => controller.Completion)).Message);
    }

    [Fact]
    public void A_data_log_does_not_overwrite_a_later_file_that_a_backup_has_brought()
    {
        DataLogFiles files = new(_root.Path, "Log", "n\n", rowsInFile: 1);
        files.Append(["1\n"]);
        _root.Write("Log_000002.csv", "n\nrestored\n");

        files.Append(["2\n"]);

        Assert.Equal(["n\n1\n", "n\nrestored\n", "n\n2\n"], Directory.GetFiles(_root.Path).Order().Select(File.ReadAllText));
    }

    [Fact]
    public void A_data_log_does_not_go_on_in_a_file_of_the_same_length_with_other_columns()
    {
        DataLogFiles files = new(_root.Path, "Log", "n\n");
        files.Append(["1\n"]);
        File.SetLastWriteTimeUtc(_root.Write("Log_000001.csv", "m\n7\n"), DateTime.UnixEpoch);

        files.Append(["2\n"]);

        Assert.Equal(["m\n7\n", "n\n2\n"], Directory.GetFiles(_root.Path).Order().Select(File.ReadAllText));
    }

    /// <summary>A state of another program, with the sequence number 9.</summary>
    private static byte[] Backup() => File.ReadAllBytes(Repository.PathOf("tests/LogoGen.Runtime.Tests/Retention/Fixtures/kept1.bin"));

    private static bool Holds(string path, long count)
    {
        try
        {
            byte[] bytes = File.ReadAllBytes(path);
            return bytes.Length > StateFile.HeaderLength
                && StateFormat.Read(bytes[StateFile.HeaderLength..Math.Min(bytes.Length, StateFile.HeaderLength + BitConverter.ToInt32(bytes, 24))])
                    ?.Blocks.Find(block => block.Identity.Path == "Parts")?.State[0] == count;
        }
        catch (IOException)
        {
            return false;
        }
    }

    private Task UntilOnDiskAsync(long count, int copies = 2) => Rig.UntilAsync(() => Files().Count(path => Holds(path, count)) >= copies);

    private string[] Files() => [_root["state/state.a"], _root["state/state.b"]];

    private void Do(string act)
    {
        if (act.EndsWith("folder", StringComparison.Ordinal))
        {
            Directory.Move(Folder, _root["old"]);
        }

        if (act == "delete folder")
        {
            Directory.Delete(_root["old"], recursive: true);
        }

        foreach (string path in Files())
        {
            switch (act)
            {
                case "delete":
                    File.Delete(path);
                    break;
                case "rename":
                    File.Move(path, path + ".old");
                    break;
                case "replace" or "replace folder":
                    File.Move(_root.Write("state/backup", Backup()), path, overwrite: true);
                    break;
                case "overwrite" or "empty":
                    using (FileStream file = new(path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite))
                    {
                        file.Write(act == "empty" ? [] : Backup());
                    }

                    break;
            }
        }
    }
}
