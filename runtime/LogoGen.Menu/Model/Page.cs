namespace LogoGen.Menu.Model;

/// <summary>One screen of the menu, with what its keys do. A page never changes, and changes nothing: it answers with a step.</summary>
internal abstract record Page
{
    public abstract Picture Draw(Situation situation);

    public abstract Step Press(MenuKey key, Situation situation);

    /// <summary>The page once it has seen what has happened without a key.</summary>
    public virtual Page Follow(Situation situation) => this;

    /// <summary>The block whose values it needs, if any. The scan thread copies no others.</summary>
    public virtual string? Watches(Circuit circuit) => null;
}
