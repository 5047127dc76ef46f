namespace LogoGen.Menu.Model;

/// <summary>One version of a program's text, with the pages that change it. Only the workbench has one, since a board has no compiler.</summary>
internal interface ICircuitEditor
{
    Circuit Circuit { get; }

    /// <summary>What OK does in the circuit.</summary>
    /// <param name="position">Where the cursor is.</param>
    /// <param name="circuitAt">Makes the page to come back to.</param>
    /// <param name="situation">The rest.</param>
    Step Edit(Position position, Func<Position, Page> circuitAt, Situation situation);

    Page EditName(Situation situation);

    Page ShowMemory();

    /// <summary>Deletes every block and terminal.</summary>
    EditorCommand Clear();
}
