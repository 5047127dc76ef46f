using LogoGen.Compiler.Boards.Model;
using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Printing;

/// <summary>The inputs and outputs, with their comments and what they are wired to.</summary>
internal static class TerminalList
{
    private static readonly Column[] Columns = [new("Address", 62), new("Name", 200), new("Wired to", 210), new("Comment", 480)];

    public static Table Of(Circuit circuit, Board? board)
    {
        List<Run[]> rows = [];
        foreach (Symbol symbol in SymbolBuilder.Build(new Sheet(circuit)))
        {
            if (symbol.Element is TerminalNode { Address.IsFlag: false } terminal)
            {
                string comment = string.Join(" ", symbol.Comments.Prepend(terminal.Summary));
                rows.Add([new(symbol.Path, TextStyle.Name), new(terminal.Name ?? ""), new(PinOf(terminal, board)), new(comment)]);
            }
        }

        return new Table("Inputs and outputs", Columns, rows);
    }

    private static string PinOf(TerminalNode terminal, Board? board)
    {
        Address address = terminal.Address;
        if (board?.Bindings.Find(binding => binding.Owner is TerminalOwner owner && owner.Terminal == address) is { } bound)
        {
            return bound.Pin.ToString();
        }

        if (board?.Links.Find(link => link.Terminal == address) is { } linked)
        {
            return $"{linked.Device.Name}.Link";
        }

        return board?.Unwired.Contains(address) == true ? "unwired" : terminal.Memory?.ToString() ?? "";
    }
}
