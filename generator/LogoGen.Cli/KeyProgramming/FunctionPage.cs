using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Menu.Circuits;
using LogoGen.Menu.Display;
using LogoGen.Menu.Model;
using LogoGen.Menu.Pages;
using Pin = LogoGen.Menu.Circuits.Pin;
using Position = LogoGen.Menu.Circuits.Position;

namespace LogoGen.Cli.KeyProgramming;

/// <summary>Shows one function after another, and OK takes it.</summary>
/// <param name="Site">The pin that gets a new block, or the block that is replaced.</param>
/// <param name="Choices">What fits there.</param>
/// <param name="Back">What ESC leads to.</param>
internal sealed record FunctionPage(Site Site, List<Function> Choices, Step Back) : Page
{
    public const string Basic = "GF";
    public const string Special = "SF";

    private int Index { get; init; }

    /// <summary>A LOGO! 8 shows the first function of a list, and takes one more OK before UP and DOWN turn it.</summary>
    private bool HasBegun { get; init; }

    private bool Replaces => Site.Position.Spot == Spot.Symbol;

    /// <summary>Null if nothing in the list fits the pin.</summary>
    public static Page? ForInserting(Site site, string list, Page back)
    {
        List<Function> choices = [.. InList(list, site).Where(function => site.IsAnalog != (function.Type == SignalType.Digital))];
        return choices.Count == 0 ? null : new FunctionPage(site, choices, Step.Show(back));
    }

    /// <summary>As on the device, a block gives way only to one with as many inputs. Null for one that is of no list.</summary>
    public static Page? ForReplacing(Site site)
    {
        if (site.Editor.SymbolOf(site.Part)?.Element is not Block { Function: var present })
        {
            return null;
        }

        List<Function> choices = [.. InList(Gates.All.Contains(present) ? Basic : Special, site).Where(function => HasSamePins(function, present))];
        return choices.Contains(present) ? new FunctionPage(site, choices, site.Cancel) { Index = choices.IndexOf(present), HasBegun = true } : null;
    }

    public override Picture Draw(Situation situation)
    {
        Function function = Choices[Index];
        Part preview = new("", Replaces ? Site.Part.Label : "", function.Name, null)
        {
            Pins = [.. function.Pins.Where(pin => pin.Since <= Site.Editor.Series).Select(pin => new Pin(pin.Name))],
            HasParameters = function.Parameters.Count > 0,
        };
        Picture picture = CircuitPicture.Of(preview, Replaces ? null : Site.Part.Label, new Position(""), situation);
        return picture with { Title = function.Name, IsEditing = IsTurning(situation) };
    }

    public override Step Press(MenuKey key, Situation situation) => key switch
    {
        MenuKey.Escape => Back,
        MenuKey.Ok when !IsTurning(situation) => Step.Show(this with { HasBegun = true }),
        MenuKey.Ok => Take(toFirstPin: !situation.IsLogo8),
        MenuKey.Left when !IsTurning(situation) => Take(toFirstPin: true),
        MenuKey.Up or MenuKey.Down when IsTurning(situation) => Step.Show(this with { Index = key.Move(Index, Choices.Count) }),
        _ => Step.Nothing,
    };

    // In the order of the manual's sections. A data log is made in Soft Comfort only.
    private static IEnumerable<Function> InList(string list, Site site) => Functions.All
        .Where(function => function.Since <= site.Editor.Series && function != Messages.DataLog && Gates.All.Contains(function) == (list == Basic))
        .OrderBy(function => Version.Parse(function.Section));

    private static bool HasSamePins(Function one, Function other) =>
        one.Type == other.Type && one.Pins.Select(pin => pin.Type).SequenceEqual(other.Pins.Select(pin => pin.Type));

    private bool IsTurning(Situation situation) => HasBegun || !situation.IsLogo8;

    private Step Take(bool toFirstPin)
    {
        Function function = Choices[Index];
        Position position = Site.Position;
        if (Replaces)
        {
            return function.Name == Site.Part.Function ? Site.Cancel : Site.Commit(edits => edits.Replace(Site.Part.Path, function), position);
        }

        Spot first = function.Pins.Count > 0 ? Spot.Source : Spot.Parameters;
        return Site.Commit(edits => edits.Insert(Site.Part.Path, position.Pin, function), position.Inside with { Spot = toFirstPin ? first : Spot.Symbol });
    }
}
