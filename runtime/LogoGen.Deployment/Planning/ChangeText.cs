namespace LogoGen.Deployment;

/// <summary>Puts a <see cref="Change"/> into words.</summary>
/// <param name="change">The change.</param>
/// <param name="service">The service, as it is before.</param>
/// <param name="program">The new program's name.</param>
internal sealed class ChangeText(Change change, Service service, string program)
{
    private const int MostNames = 12;

    private bool IsAnotherProgram => change.OldProgram is { } old && !old.Equals(program, StringComparison.OrdinalIgnoreCase);

    /// <param name="isComplete">Whether to name every block that keeps its state, however many there are.</param>
    public IEnumerable<string> Describe(bool isComplete)
    {
        yield return change.Kind switch
        {
            ChangeKind.Swap => $"{program} will take over from {service.Current?.Title} of the service {service.Name} in RUN.",
            ChangeKind.Restart => $"{program} will replace {service.Current?.Title} of the service {service.Name} with a restart.",
            _ when service.IsInstalled => $"{program} will replace {service.Current!.Title} of the service {service.Name}, and start.",
            _ => $"{program} will be installed as the service {service.Name}, and start.",
        };

        if (change.OldProgram is null && !service.IsInstalled)
        {
            yield break;
        }

        string[] rows =
        [
            Row("Keep their state", change.Kept, isComplete ? int.MaxValue : MostNames),
            Row("Start anew", change.Anew, isComplete || change.Kind == ChangeKind.Swap ? int.MaxValue : MostNames),
            Row("Lose their state", change.Dropped, int.MaxValue),
            Row("Outputs that leave", change.Leaving.ConvertAll(output => $"{output.Owner} ({output.Place})"), int.MaxValue),
        ];
        foreach (string row in rows)
        {
            yield return row;
        }
    }

    /// <summary>What the user must agree to. It is empty for an update that loses nothing.</summary>
    public IEnumerable<string> Concerns()
    {
        if (IsAnotherProgram)
        {
            yield return $"This replaces {change.OldProgram} by a program of another name. To run both, give the new one a --name of its own.";
        }

        foreach (DroppedCount count in change.DroppedCounts)
        {
            yield return $"The count of {count.Block}, {count.Value}, is dropped.";
        }

        if (change.Kind == ChangeKind.Restart)
        {
            yield return $"It cannot be swapped in RUN. {string.Join(' ', change.Obstacles)} In a restart, all outputs go to their safe state for a moment.";
        }
        else if (change.Kind == ChangeKind.Start && service.IsInstalled)
        {
            yield return "The service does not run now, and this starts it.";
        }

        if (service.SettingsByHand.Count > 0)
        {
            yield return $"These settings of {service.UnitPath} are not carried over: {string.Join(", ", service.SettingsByHand)}. "
                + $"To keep them, first put them beside it with 'systemctl edit {service.Name}'.";
        }
    }

    private static string Row(string title, List<string> names, int most)
    {
        // A block without a name is called after its statement, and those come last.
        List<string> shown = [.. names.OrderBy(name => name.Contains('#')).Take(most)];
        string list = names.Count == 0 ? "none" : string.Join(", ", shown);
        return $"  {title + ':',-20}{list}{(shown.Count < names.Count ? $" and {names.Count - shown.Count} more" : "")}";
    }
}
