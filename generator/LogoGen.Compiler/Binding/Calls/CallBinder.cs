using LogoGen.Compiler.Binding.Values;
using LogoGen.Compiler.Binding.Wires;
using LogoGen.Compiler.Catalog;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Binding.Calls;

/// <summary>Hands each argument of a call to its pin, clause or parameter.</summary>
internal sealed class CallBinder(
    ArgumentMatcher matcher,
    SignalBinder signals,
    ClauseBinder clauses,
    SettingBinder settings,
    PortBinder ports,
    SeriesCheck series,
    DiagnosticBag diagnostics)
{
    public void Connect(Element callee, CallSyntax call, Statement statement)
    {
        if (callee is Instance instance)
        {
            ports.Connect(instance, call, statement);
        }
        else
        {
            ConnectBlock((Block)callee, call, statement);
        }
    }

    private void ConnectBlock(Block block, CallSyntax call, Statement statement)
    {
        Function function = block.Function;
        MatchedArguments arguments = matcher.Match(call, function.Name, function.ArgumentNames(), function.Pins.Count, statement.Scope);
        BindPins(block, arguments, statement);
        if (function.Clauses.Count > 0)
        {
            clauses.Bind(block, call, arguments.After(function.Pins.Count), statement);
        }

        BindSettings(block, call, arguments.After(function.Pins.Count + function.Clauses.Count), statement);
    }

    private void BindPins(Block block, MatchedArguments arguments, Statement statement)
    {
        for (int i = 0; i < block.Inputs.Length; i++)
        {
            if (arguments[i] is not { } argument)
            {
                continue;
            }

            Pin pin = block.Function.Pins[i];
            block.Inputs[i] = signals.Bind(argument.Value, statement);
            if (block.Inputs[i].Source != Constant.Open && !pin.IsToleratedOn(series.Series))
            {
                TextSpan span = (argument.Name?.Span ?? argument.Value.Span).Through(argument.Value.Span);
                series.Require(pin.Since, statement.Scope.At(span), $"The pin {pin.Name} of {block.Function.Name}");
            }
        }
    }

    private void BindSettings(Block block, CallSyntax call, MatchedArguments arguments, Statement statement)
    {
        Function function = block.Function;
        for (int i = 0; i < arguments.ByPosition.Count; i++)
        {
            Setting setting = block.Settings[function.Operands + i];
            Parameter parameter = setting.Parameter;
            if (arguments[i] is { Name: { } name } argument)
            {
                if (series.Require(parameter.Since, statement.Scope.At(name.Span), $"The parameter {parameter.Name} of {function.Name}"))
                {
                    settings.Bind(block, setting, argument.Value, statement.Scope);
                }
            }
            else if (parameter.Default is null && arguments.AllMatched)
            {
                string example = ValueText.Example(parameter);
                diagnostics.Report(Problems.MissingParameter, statement.Scope.At(call.Function.Span), function.Name, parameter.Name, example);
            }
        }
    }
}
