using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Binding.Values;
using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Rules;

/// <summary>Finds what a rule names in a finished circuit. Unlike a wire, a rule never adds a terminal or a block to it.</summary>
internal sealed class SignalFinder(Circuit circuit, Scope names, SourceFile file, List<NameUse> uses, DiagnosticBag diagnostics)
{
    /// <summary>Null if that failed and has been reported.</summary>
    public SignalTerm? Find(Token name) => FindElement(name) switch
    {
        TerminalNode terminal => SignalTerm.Of(terminal),
        Block { IsBroken: false } block => SignalTerm.Of(block, block.Name ?? name.Value),
        Instance { Outputs: [var only] } instance => SignalTerm.Of(only, instance.Name ?? name.Value),
        Instance { Outputs: [var first, ..] } => Refuse(name.Span, $"It has several outputs. Name one, as in '{name.Value}.{first.Name}'."),
        _ => null,
    };

    /// <inheritdoc cref="Find(Token)"/>
    public SignalTerm? Find(MemberSyntax member)
    {
        if (member.Owner is not NameSyntax { Name: var name })
        {
            return Refuse(member.Owner.Span, "Only a block has values to name after a dot.");
        }

        if (FindElement(name) is not { } owner || owner is Block { IsBroken: true })
        {
            return null;
        }

        List<MappableValue> values = [.. MappableValue.Of(owner).Where(value => value.Quantity is ValueKind.Bit or ValueKind.Number or ValueKind.Time)];
        if (values.Find(value => member.Member.Is(value.Name)) is not { } found)
        {
            List<string> known = values.ConvertAll(value => value.Name);
            diagnostics.Add(Problems.UnknownArgument.At(file.At(member.Member.Span), name.Value, "value", member.Member.Value)
                .Suggesting(known, known.Count > 0 ? $"A rule can name {string.Join(", ", known)}." : "Remove the dot and what follows it."));
            return null;
        }

        string nameInBlock = found.Setting?.Parameter.Name ?? (owner is Instance ? found.Block.Function.Output.Name : found.Name);
        return new SignalTerm(found.Block, nameInBlock, $"{owner.Name ?? name.Value}.{found.Name}", found.Quantity);
    }

    private Element? FindElement(Token name)
    {
        Location location = file.At(name.Span);
        string spelling = AddressText.ParseBlockNumber(name.Value) is int number ? "B" + number.Text() : name.Value;
        if (names.Find(spelling) is ElementSymbol symbol)
        {
            uses.Add(new NameUse(location, symbol.Declaration));
            return symbol.Element;
        }

        if (Address.Parse(name.Value) is not { } address)
        {
            IEnumerable<string> signals = names.Symbols.Where(known => known.Value is ElementSymbol).Select(known => known.Key);
            diagnostics.Add(Problems.UnknownName.At(location, name.Value).Suggesting(signals, "A rule names the program's terminals and blocks."));
            return null;
        }

        if (circuit.Terminals.Find(terminal => terminal.Address == address) is not { } used)
        {
            diagnostics.Report(Problems.TerminalNotInProgram, location, address);
            return null;
        }

        uses.Add(new NameUse(location, used.Location));
        return used;
    }

    private SignalTerm? Refuse(TextSpan span, string advice)
    {
        diagnostics.Report(Problems.NotASignal, file.At(span), file[span], advice);
        return null;
    }
}
