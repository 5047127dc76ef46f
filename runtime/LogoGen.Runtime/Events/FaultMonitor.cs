using System.Collections.Immutable;

namespace LogoGen;

/// <summary>Tells what is wrong with a controller now, by asking its parts. Any thread may use it.</summary>
public sealed class FaultMonitor
{
    private ImmutableArray<Func<ControllerFaults>> _checks = [];
    private ImmutableArray<Func<LinkState>> _links = [];

    internal FaultMonitor()
    {
    }

    /// <summary>The faults that are present. None is latched: each goes with its cause, and the log has the details.</summary>
    public ControllerFaults Present
    {
        get
        {
            ControllerFaults faults = ControllerFaults.None;
            foreach (Func<ControllerFaults> check in _checks)
            {
                faults |= check();
            }

            return faults;
        }
    }

    /// <summary>Lets a driver or a service report its faults.</summary>
    /// <param name="check">Gives those that it has now. Any thread may call it, and it must neither wait nor throw.</param>
    public void Watch(Func<ControllerFaults> check)
    {
        ArgumentNullException.ThrowIfNull(check);
        ImmutableInterlocked.Update(ref _checks, checks => checks.Add(check));
    }

    /// <summary>Adds a device or a broker to those that <see cref="ReadLinks"/> lists.</summary>
    internal void WatchLink(Func<LinkState> link) => ImmutableInterlocked.Update(ref _links, links => links.Add(link));

    internal List<LinkState> ReadLinks() => new List<Func<LinkState>>(_links).ConvertAll(link => link());
}
