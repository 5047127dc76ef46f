using System.Xml.Linq;
using LogoGen.Compiler.Circuits;
using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Tests;

public sealed class InsideTests
{
    private const string Program = """
        block Hold(In, T: 1s) -> (Out) {
            Out = OffDelay(In, T: T)
        }
        block Monitor(Run, Answer, Wait: 5s) -> (Fault) {
            Timer = OnDelay(Run & !Answer, T: Wait)
            Long = Hold(Timer)
            M1 Last = Long
            Fault = Last | Fault
        }
        Left = Monitor(I1, !I1, Wait: 8s)
        Q1 = Left
        """;

    [Fact]
    public void The_inside_has_the_ports_and_the_blocks_of_one_use_and_no_terminal()
    {
        Circuit circuit = Drawings.Compile(Program);
        Diagram diagram = Diagram.Of(new Sheet(circuit, circuit.Instances[0]));

        diagram.AssertSound();
        Assert.Equal(
            [
                "Left.Answer -> !Left.Timer#1", "Left.Fault -> Left.Fault#1", "Left.Fault#1 -> Left.Fault", "Left.Last -> Left.Fault#1",
                "Left.Long -> Left.Last", "Left.Run -> Left.Timer#1", "Left.Timer -> Left.Long", "Left.Timer#1 -> Left.Timer",
            ],
            diagram.Symbols().SelectMany(symbol => symbol.Sources)
                .Select(link => $"{link.From.Symbol.Path} -> {(link.To.IsInverted ? "!" : "")}{link.To.Symbol.Path}").Order(StringComparer.Ordinal));
    }

    [Fact]
    public void A_port_shows_the_signal_that_the_caller_wires_to_it_and_a_timer_the_time_of_this_use()
    {
        XElement svg = Drawings.Svg(Program, inside: "Left");
        XElement answer = svg.Symbol("Left.Answer").OfClass("body").Single();

        Assert.Equal(("I1", ""), ((string?)answer.Attribute("data-signal"), (string?)answer.Attribute("data-inverted")));
        Assert.Null(svg.Symbol("Left.Run").OfClass("body").Single().Attribute("data-inverted"));
        Assert.Contains("T 8s", svg.Symbol("Left.Timer").Texts());
    }

    [Fact]
    public void A_contact_that_is_negated_outside_and_inside_closes_with_its_signal()
    {
        XElement contact = Drawings.Svg(Program, Notation.Ladder, "Left").Symbol("Left.Answer");

        Assert.Equal(("I1", "1"), ((string?)contact.Attribute("data-signal"), (string?)contact.Attribute("data-closed-at")));
    }

    [Fact]
    public void A_use_inside_a_use_has_an_inside_too() => Assert.Equal(
        "Left.Timer.Q", (string?)Drawings.Svg(Program, inside: "Left.Long").Symbol("Left.Long.In").OfClass("body").Single().Attribute("data-signal"));
}
