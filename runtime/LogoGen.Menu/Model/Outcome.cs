namespace LogoGen.Menu.Model;

/// <summary>What became of a command.</summary>
/// <param name="IsDone">Whether it was carried out.</param>
/// <param name="Remark">What the user must be told, if anything.</param>
/// <param name="Detail">What follows that, untranslated.</param>
internal sealed record Outcome(bool IsDone, Phrase? Remark = null, string Detail = "")
{
    public static Outcome Done { get; } = new(IsDone: true);

    public static Outcome Refused(Phrase remark, string detail = "") => new(IsDone: false, remark, detail);

    public static Outcome Failed(string reason) => Refused(Sentences.NotDone, reason);
}
