namespace LogoGen.Gpio;

/// <summary>Words for a device that fails.</summary>
internal static class Faults
{
    /// <summary>The source of the events in the controller's log.</summary>
    public const string Source = "io";

    /// <summary>The device's name at the start of a sentence.</summary>
    public static string Sentence(IODevice device) => Sentence(device.Name);

    public static string Sentence(string text) => text.Length == 0 ? text : char.ToUpperInvariant(text[0]) + text[1..];

    /// <summary>A message about a device, with the device's origin before each line.</summary>
    public static string Located(IODevice device, string message) =>
        device.Origin is { } origin ? $"{origin}: {message.ReplaceLineEndings($"{Environment.NewLine}{origin}: ")}" : message;

    /// <summary>The error with which a device that has failed ends the controller.</summary>
    public static ControllerException Failure(IODevice device, Exception? error) => new(Located(device, HasFailed(device, error)), error);

    public static string Reason(Exception exception) => exception.Message.TrimEnd('.') + ".";

    /// <param name="device">The device.</param>
    /// <param name="error">Its latest error, or null if it hangs.</param>
    public static string HasFailed(IODevice device, Exception? error) =>
        $"{Sentence(device)} has failed: {(error is null ? "It does not answer." : Reason(error))}";

    /// <summary>What is wrong with a device, what to do about it, and which outputs it leaves in doubt.</summary>
    public static string Unreachable(Link link, Exception? error) =>
        Trouble(link.Device, error) + (link.HasOutputs ? $" These outputs may NOT be safe: {string.Join(", ", link.Outputs)}." : "");

    /// <summary>What is wrong with a device, and what to do about it.</summary>
    public static string Trouble(IODevice device, Exception? error)
    {
        const string Advice = "Check its supply, its wires and its address.";
        return error switch
        {
            null => $"{Sentence(device)} does not answer. {Advice}",
            ControllerException => error.Message,
            InvalidDataException => $"{Sentence(device)} answers, but cannot be used: {Reason(error)}",
            _ => $"{Sentence(device)} does not answer: {Reason(error)} {Advice}",
        };
    }

    public static void ThrowIfAny(IReadOnlyCollection<string> problems)
    {
        if (problems.Count > 0)
        {
            throw new ControllerException(string.Join(Environment.NewLine, problems.Distinct()));
        }
    }
}
