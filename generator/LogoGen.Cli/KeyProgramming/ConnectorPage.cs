using LogoGen.Menu.Display;
using LogoGen.Menu.Model;

namespace LogoGen.Cli.KeyProgramming;

/// <summary>What is wired to a pin, as a LOGO! 8 has it chosen: UP and DOWN turn the letters, and after RIGHT the number.</summary>
/// <param name="Site">The pin.</param>
/// <param name="Groups">The connectors with the same letters together, and then GF and SF, each alone.</param>
internal sealed record ConnectorPage(Site Site, Connector[][] Groups) : Page
{
    private int Group { get; init; }

    private int Number { get; init; }

    private bool IsOnNumber { get; init; }

    private Connector Chosen => Groups[Group][Number];

    public static Page Open(Site site)
    {
        Connector[] all = [.. Connector.TerminalsFor(site), .. Connector.BlocksFor(site), new(FunctionPage.Basic), new(FunctionPage.Special)];
        Connector[][] groups = [.. all.GroupBy(connector => connector.Prefix).Select(group => group.ToArray())];
        Connector present = Array.Find(all, connector => connector.IsAt(site)) ?? Connector.Open;
        int index = Array.FindIndex(groups, group => group.Contains(present));
        return new ConnectorPage(site, groups) { Group = index, Number = Array.IndexOf(groups[index], present) };
    }

    public override Picture Draw(Situation situation) => Site.Showing(Chosen.ToString(), IsOnNumber ? Chosen.Prefix.Length : 0, situation);

    public override Step Press(MenuKey key, Situation situation) => key switch
    {
        MenuKey.Left or MenuKey.Right => Step.Show(this with { IsOnNumber = key == MenuKey.Right && Chosen.Prefix != Chosen.Label }),
        MenuKey.Up when IsOnNumber => Step.Show(this with { Number = MenuKey.Right.Move(Number, Groups[Group].Length) }),
        MenuKey.Down when IsOnNumber => Step.Show(this with { Number = MenuKey.Left.Move(Number, Groups[Group].Length) }),
        MenuKey.Up or MenuKey.Down => Step.Show(this with { Group = key.Move(Group, Groups.Length), Number = 0 }),
        MenuKey.Ok when Chosen.Label is FunctionPage.Basic or FunctionPage.Special =>
            FunctionPage.ForInserting(Site, Chosen.Label, this) is { } page ? Step.Show(page) : Step.Nothing,
        MenuKey.Ok => Site.Wire(Chosen, situation),
        _ => Site.Cancel,
    };
}
