namespace LogoGen.Deployment.Tests.Swapping;

public sealed class HandOverTests : IDisposable
{
    private static readonly Setup Line = new("""
        program Line
        Held  = Latch(I1, I2)
        Parts = Counter(Cnt: I1, On: 9) retentive
        Scans = Counter(Cnt: M1, On: 999999)
        M1 = !M1
        Q1 = Held
        Q2 = Parts | Scans
        """);

    private readonly TemporaryFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [LinuxFact]
    public void The_new_process_goes_on_and_is_then_the_one_that_saves_and_can_be_replaced()
    {
        using (Station first = StartAndCount())
        using (Station second = first.SwapTo(Line))
        using (Station third = second.SwapTo(Line))
        {
            Assert.Equal([1, 1], [third["Q1"], third["Parts.Cnt"]]);
            Count(third);
        }

        using Station restarted = new(_folder.Path, Line);
        Assert.Equal([0, 2], [restarted["Q1"], restarted["Parts.Cnt"]]);
    }

    [LinuxFact]
    public void No_scan_is_made_by_both_or_left_out_of_the_count()
    {
        long scans = 0;
        Setup counting = Line with { Configure = controller => controller.AfterScan += () => Interlocked.Increment(ref scans) };
        List<Station> stations = [new(_folder.Path, counting)];
        for (int swap = 0; swap < 10; swap++)
        {
            stations.Add(stations[^1].SwapTo(counting));
        }

        Controller last = stations[^1].Controller;
        long[] counts = last.InvokeAsync(() => new[] { Interlocked.Read(ref scans) / 2, last.Program.Get("Scans.Cnt") }).Result;
        stations.ForEach(station => station.Dispose());

        Assert.Equal(counts[0], counts[1]);
    }

    [LinuxTheory]
    [InlineData(nameof(MessageKind.Hello))]
    [InlineData(nameof(MessageKind.Offer))]
    [InlineData(nameof(MessageKind.Pause))]
    [InlineData(nameof(MessageKind.Paused))]
    [InlineData(nameof(MessageKind.Ready))]
    [InlineData(nameof(MessageKind.State))]
    [InlineData(nameof(MessageKind.Restored))]
    [InlineData(nameof(MessageKind.Go))]
    public void After_a_failure_at_any_step_the_old_process_runs_on_and_can_still_be_replaced(string step)
    {
        using Station old = StartAndCount();

        using Station failed = old.TrySwapTo(Line with { Observer = kind => _ = $"{kind}" == step ? throw new ControllerException("Broken.") : 0 });

        Assert.Equal(1, failed.ExitCode);
        Assert.Contains("Broken.", failed.Error);
        Count(old);
        using Station next = old.SwapTo(Line);
        Assert.Equal([1, 2], [next["Q1"], next["Parts.Cnt"]]);
    }

    [LinuxFact]
    public void A_controller_in_stop_stays_in_stop()
    {
        using Station old = StartAndCount();
        old.Controller.SetModeAsync(ControllerMode.Stop).Wait();

        using Station next = old.SwapTo(Line);

        Assert.Equal(ControllerMode.Stop, next.Controller.Mode);
        next.Controller.SetModeAsync(ControllerMode.Run).Wait();
        Assert.Equal([0, 1], [next["Q1"], next["Parts.Cnt"]]);
    }

    [LinuxFact]
    public void A_count_that_was_dropped_comes_back_with_its_block()
    {
        using Station first = StartAndCount();
        using Station second = first.SwapTo(new Setup("program Line\nQ1 = I1"));

        using Station third = second.SwapTo(Line);

        Assert.Equal(1, third["Parts.Cnt"]);
    }

    [LinuxFact]
    public void With_nothing_to_take_over_from_it_does_not_start()
    {
        using Station alone = new(_folder.Path, Line, "--take-over");

        Assert.Equal(1, alone.ExitCode);
        Assert.Contains("No process that can hand over", alone.Error);
    }

    [LinuxFact]
    public void A_trial_on_virtual_pins_cannot_replace_a_plant()
    {
        using Station old = StartAndCount();

        using Station trial = new(_folder.Path, Line, "--take-over", "--virtual");

        Assert.Contains("Only one of the two processes has --virtual", trial.Error);
        Assert.Equal(1, old["Q1"]);
    }

    [LinuxFact]
    public void Another_version_is_refused_with_the_reason_but_is_told_the_status()
    {
        using Station old = StartAndCount();
        using (MessageChannel channel = ControlClient.Connect(_folder.Path)!)
        {
            channel.Send(MessageKind.Hello, Rig.Patience, writer => writer.Write(Protocol.Version + 1));
            Assert.Contains("another version", Assert.Throws<ControllerException>(() => channel.Receive(MessageKind.Offer, Rig.Patience)).Message);
        }

        Assert.Equal(ControllerMode.Run, ControlClient.AskStatus(_folder.Path, Rig.Patience)!.Mode);
    }

    [LinuxFact]
    public void Noise_on_the_socket_does_no_harm()
    {
        using Station old = StartAndCount();
        Random random = new(1);
        for (int call = 0; call < 200; call++)
        {
            using MessageChannel channel = ControlClient.Connect(_folder.Path)!;
            byte[] noise = random.GetItems<byte>([0, 1, 0xFF], random.Next(12));
            channel.Send((MessageKind)random.Next(20), Rig.Patience, writer => writer.Write(noise));
            channel.AwaitEnd(TimeSpan.FromMilliseconds(50));
        }

        using Station next = old.SwapTo(Line);
        Assert.Equal(1, next["Q1"]);
    }

    private static void Count(Station station)
    {
        station["I1"] = 1;
        station.Await("Q1", 1);
        station["I1"] = 0;
        station.Await("I1", 0);
    }

    private Station StartAndCount()
    {
        Station station = new(_folder.Path, Line);
        Count(station);
        return station;
    }
}
