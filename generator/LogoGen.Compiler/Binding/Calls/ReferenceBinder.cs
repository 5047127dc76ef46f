using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Binding.Wires;
using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Binding.Calls;

/// <summary>Makes a parameter follow the actual value of another block, which is found once every wire is in place.</summary>
internal sealed class ReferenceBinder(
    SignalBinder signals, NameBinder names, BlockList blocks, AfterWiring afterWiring, Series series, DiagnosticBag diagnostics)
{
    public void Bind(Block reader, Setting setting, ExpressionSyntax value, Scope scope)
    {
        (value, scope) = names.Substitute(value, scope);
        Parameter parameter = setting.Parameter;
        Location location = scope.At(value.Span);
        Statement statement = StatementOf(reader, setting, scope);
        Target target = BindTarget(value, statement);
        bool mayFollow = parameter.ReferenceSince <= series;
        if (!mayFollow && target.Owner != Constant.Error)
        {
            diagnostics.Report(Problems.ReferenceNotAllowed, location, parameter.Name, reader.Function.Name, Before(parameter.ReferenceSince));
            return;
        }

        afterWiring.Add(() => setting.Reference = Resolve(target, location, statement));
    }

    /// <summary>Binds the Math block whose errors a detector watches.</summary>
    public void BindWatched(Block detector, Setting setting, ExpressionSyntax value, Scope scope)
    {
        Location location = scope.At(value.Span);
        Node named = value is NameSyntax or CallSyntax or MemberSyntax
            ? signals.Bind(value, StatementOf(detector, setting, scope)).Source
            : Constant.Low;
        afterWiring.Add(() =>
        {
            (Element source, bool delayed) = blocks.Trace(named);
            if (source is Block math && math.Function == Arithmetic.Math)
            {
                setting.Reference = new Reference(math, Arithmetic.Error) { IsDelayed = delayed };
            }
            else if (source != Constant.Error && source != Constant.Open)
            {
                diagnostics.Report(Problems.NotAMathBlock, location, location.Text);
            }
        });
    }

    private static Statement StatementOf(Block reader, Setting setting, Scope scope) => new(scope, $"{reader.Path}#{setting.Parameter.Name}");

    private static string Before(Series? since) => since is { } first ? $" before {first.Name()}" : "";

    private Target BindTarget(ExpressionSyntax value, Statement statement)
    {
        if (value is MemberSyntax member)
        {
            Element owner = signals.BindOwner(member.Owner, statement);
            Block? output = (owner as Instance)?.Outputs.Find(port => member.Member.Is(port.Name!));
            return output is null ? new Target(owner, member.Member, IsInput: false) : new Target(output, Member: null, IsInput: false);
        }

        // An inverted signal has no more of an actual value than a fixed level.
        Wire wire = signals.Bind(value, statement);
        bool isInput = value is NameSyntax name && statement.Scope.Find(name.Name.Value) is InputSymbol;
        return new Target(wire.Inverted ? Constant.High : wire.Source, Member: null, isInput);
    }

    /// <summary>Finds the actual value behind a reference, through any named wires.</summary>
    private Reference? Resolve(Target target, Location location, Statement statement)
    {
        (Element source, bool delayed) = blocks.Trace(target.Owner);
        if (source is TerminalNode { Address.Type: SignalType.Analog } || source == Constant.Open)
        {
            Block amplifier = blocks.Add(new Block(AnalogFunctions.Amplifier, statement.NextPath(), statement.Scope.Instance) { IsImplied = true }, location);
            amplifier.Inputs[0] = new Wire((Node)source, false, location);
            source = amplifier;
        }

        // A loop of bare wires is reported as a loop.
        if (source == Constant.Error || source is Feedback or Block { Function.IsWire: true })
        {
            return null;
        }

        if (source is not Block { Function: var function } block)
        {
            diagnostics.Report(Problems.NoActualValue, location, location.Text, "");
            return null;
        }

        // An analog wire carries its block's output, which for a ramp or a converter is not the value that the block stands for.
        bool isThroughWire = target.IsInput || block != target.Owner;
        if (isThroughWire && target.Member is null && function.Type == SignalType.Analog)
        {
            return new Reference(block, function.Output) { IsDelayed = delayed };
        }

        ActualValue? value = target.Member is { } name ? function.Values.FirstOrDefault(known => name.Is(known.Name)) : function.ReferenceValue;
        if (value is not null && value.ReferenceSince <= series)
        {
            return new Reference(block, value) { IsDelayed = delayed };
        }

        diagnostics.Report(Problems.NoActualValue, location, location.Text, Before(value?.ReferenceSince));
        return null;
    }

    /// <summary>What a reference names.</summary>
    /// <param name="Owner">The element, which may be a named wire.</param>
    /// <param name="Member">The word after the dot, if there is one.</param>
    /// <param name="IsInput">Whether it is named through an input of a user-defined function.</param>
    private sealed record Target(Element Owner, Token? Member, bool IsInput);
}
