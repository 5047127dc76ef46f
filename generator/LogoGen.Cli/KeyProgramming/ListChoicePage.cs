using LogoGen.Menu.Display;
using LogoGen.Menu.Model;

namespace LogoGen.Cli.KeyProgramming;

/// <summary>What is wired to a pin is chosen in two steps before 0BA8: first one of the lists Co, GF, SF and BN, then from that list.</summary>
internal sealed record ListChoicePage(Site Site, int Index) : Page
{
    private const string Terminals = "Co";
    private const string Blocks = "BN";

    private static readonly string[] Lists = [Terminals, FunctionPage.Basic, FunctionPage.Special, Blocks];

    public static Page Open(Site site) => new ListChoicePage(site, Array.IndexOf(Lists, site.Pin.Block is null ? Terminals : Blocks));

    public override Picture Draw(Situation situation) => Site.Showing(Lists[Index], 0, situation);

    public override Step Press(MenuKey key, Situation situation) => key switch
    {
        MenuKey.Up or MenuKey.Down => Step.Show(this with { Index = key.Move(Index, Lists.Length) }),
        MenuKey.Ok => OpenList() is { } page ? Step.Show(page) : Step.Nothing,
        MenuKey.Escape => Site.Cancel,
        _ => Step.Nothing,
    };

    /// <summary>Null if the list has nothing that fits the pin.</summary>
    private Page? OpenList() => Lists[Index] switch
    {
        Terminals => Choosing(Connector.TerminalsFor(Site)),
        Blocks => Choosing(Connector.BlocksFor(Site)),
        string list => FunctionPage.ForInserting(Site, list, this),
    };

    private ItemPage? Choosing(List<Connector> connectors) =>
        connectors.Count == 0 ? null : new ItemPage(this, connectors, Math.Max(connectors.FindIndex(connector => connector.IsAt(Site)), 0));

    private sealed record ItemPage(ListChoicePage List, List<Connector> Connectors, int Index) : Page
    {
        public override Picture Draw(Situation situation) => List.Site.Showing(Connectors[Index].ToString(), 0, situation);

        public override Step Press(MenuKey key, Situation situation) => key switch
        {
            MenuKey.Up or MenuKey.Down => Step.Show(this with { Index = key.Move(Index, Connectors.Count) }),
            MenuKey.Ok => List.Site.Wire(Connectors[Index], situation),
            MenuKey.Escape => Step.Show(List),
            _ => Step.Nothing,
        };
    }
}
