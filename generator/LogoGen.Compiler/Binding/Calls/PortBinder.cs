using LogoGen.Compiler.Binding.Naming;
using LogoGen.Compiler.Binding.Values;
using LogoGen.Compiler.Binding.Wires;
using LogoGen.Compiler.Circuits;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;

namespace LogoGen.Compiler.Binding.Calls;

/// <summary>Gives the inputs and parameters of a user-defined function their meaning for one use, and then queues its body.</summary>
internal sealed class PortBinder(InstanceFactory instances, ArgumentMatcher matcher, SignalBinder signals, NameBinder names, Queue<Scope> unexpanded)
{
    public void Connect(Instance instance, CallSyntax call, Statement statement)
    {
        Scope body = instances.BodyOf(instance);
        Definition definition = body.Definition!;
        List<PortSyntax> ports = [.. definition.Inputs, .. definition.Parameters];
        List<string> portNames = ports.ConvertAll(port => port.Name.Value);
        MatchedArguments arguments = matcher.Match(call, definition.Name, portNames, definition.Inputs.Count(), statement.Scope);
        for (int i = 0; i < ports.Count; i++)
        {
            BindPort(instance, ports[i], arguments[i], body, statement);
        }

        unexpanded.Enqueue(body);
    }

    private void BindPort(Instance instance, PortSyntax port, ArgumentSyntax? argument, Scope body, Statement statement)
    {
        Location declaration = body.At(port.Name.Span);
        if (argument?.Name is { } name)
        {
            names.NoteUse(statement.Scope.At(name.Span), declaration);
        }

        if (!names.CanDeclare(port.Name, body, quietly: false))
        {
            return;
        }

        if (port.Default is null)
        {
            Wire wire = argument is null ? Wire.Open : signals.Bind(argument.Value, statement);
            InstanceInput input = new(wire) { Name = port.Name.Value, Location = declaration };
            instance.Inputs.Add(input);
            names.Declare(port.Name.Value, new InputSymbol(wire with { Through = input }, declaration), body);
        }
        else
        {
            // A default is read in a scope without names, so it cannot refer to itself.
            Scope scope = argument is null ? new Scope(body.File, instance, body.Definition, body.Caller) : statement.Scope;
            InstanceParameter parameter = new(port.Name.Value);
            instance.Parameters.Add(parameter);
            names.Declare(port.Name.Value, new ParameterSymbol(parameter, argument?.Value ?? port.Default, scope, declaration), body);
        }
    }
}
