using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Binding.Network;
using LogoGen.Compiler.Binding.Statements;
using LogoGen.Compiler.Binding.Wires;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Binding;

/// <summary>What the binder makes of a file.</summary>
/// <param name="Circuit">The program.</param>
/// <param name="UnusedFunctions">One use of each of the file's functions that the program does not use, so that a library is checked too.</param>
/// <param name="Uses">Each name in the text with its declaration.</param>
/// <param name="Names">What the program declares outside its functions.</param>
internal sealed record BoundFile(Circuit Circuit, Circuit UnusedFunctions, List<NameUse> Uses, Scope Names);

/// <summary>
/// Turns syntax into a circuit. Each scope declares all its names before it wires anything, and the bodies of
/// user-defined functions wait in a queue, so neither the order nor the length of a program makes the binder recurse.
/// </summary>
internal static class Binder
{
    public static BoundFile Bind(SyntaxTree tree, Definitions definitions, DiagnosticBag diagnostics)
    {
        List<NameUse> uses = [];
        Circuit circuit = new(tree.File);
        new HeaderBinder(circuit, diagnostics).Bind(tree);

        BinderParts parts = new(circuit, definitions, uses, diagnostics);
        Scope names = new(tree.File);
        BindStatements(tree.Statements, names, parts);
        Finish(circuit, parts, diagnostics);
        ShiftRegisters.Assign(circuit, diagnostics);

        IEnumerable<Definition> unused = definitions.In(tree.File).Where(definition => !parts.Instances.HasUsed(definition));
        Circuit unusedFunctions = BindUnused(unused, tree.File, definitions, uses, diagnostics);
        return new BoundFile(circuit, unusedFunctions, uses, names);
    }

    // Each kind of statement has a class, which BinderParts makes, and a line here.
    private static void BindStatements(IReadOnlyList<StatementSyntax> statements, Scope scope, BinderParts parts)
    {
        DeviceBinder.Announce(statements, scope);
        parts.Declarations.Bind(statements, scope);
        parts.Bodies.Expand();
        parts.AfterWiring.Run();

        parts.Devices.Bind(statements, scope);
        parts.Maps.Bind(statements, scope);
        parts.Links.BindPostponed();
        parts.Transfers.Bind(statements, scope);
        parts.Places.Bind(statements, scope);
    }

    private static void Finish(Circuit circuit, BinderParts parts, DiagnosticBag diagnostics)
    {
        parts.AfterWiring.Run();
        parts.Blocks.PutInFileOrder();
        circuit.Terminals.AddRange(parts.Terminals.InAddressOrder());
        WireTypes.Check(circuit, diagnostics);
    }

    private static Circuit BindUnused(
        IEnumerable<Definition> unused, SourceFile file, Definitions definitions, List<NameUse> uses, DiagnosticBag diagnostics)
    {
        // Without a program around it, a function may be meant for any series.
        Circuit circuit = new(file) { Series = Series.Unlimited };
        BinderParts parts = new(circuit, definitions, uses, diagnostics);
        Statement statement = new(new Scope(file), "");
        foreach (Definition definition in unused)
        {
            if (!parts.Instances.HasUsed(definition))
            {
                Token name = definition.Syntax.Name;
                parts.Signals.Bind(new CallSyntax(name, [], name.Span), statement);
                parts.Bodies.Expand();

                // These functions may never meet in one program.
                parts.Writes.Clear();
            }
        }

        Finish(circuit, parts, diagnostics);
        return circuit;
    }
}
