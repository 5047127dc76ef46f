namespace LogoGen.Gpio.Tests;

public class ChipDirectoryTests
{
    private static readonly LinuxGpio Pins = new();
    private static readonly Chip Firmware = new("/dev/gpiochip0", "firmware", [new("LED", "led0"), new("NC", null)]);
    private static readonly Chip Header = new("/dev/gpiochip4", "header", [new("NC", null), new("GPIO1", null), new("GPIO2", "")]);

    [Fact]
    public void A_name_is_found_on_whichever_chip_has_it() => Assert.Equal([new(Header, 1)], Locate(new([Firmware, Header]), null, Pins["GPIO1"]));

    [Theory]
    [InlineData("header")]
    [InlineData("/dev/gpiochip4")]
    public void A_label_picks_the_chip(string label) =>
        Assert.Equal([new(Header, 1), new(Header, 0)], Locate(new([Firmware, Header]), label, Pins[1], Pins["NC"]));

    [Fact]
    public void A_number_needs_no_label_if_there_is_one_chip() => Assert.Equal([new(Header, 1)], Locate(new([Header]), null, Pins[1]));

    [Fact]
    public void A_chip_out_of_reach_does_not_matter_if_the_name_is_found_elsewhere() =>
        Assert.Equal([new(Header, 1)], Locate(new([Header], "No permission."), null, Pins["GPIO1"]));

    [Fact]
    public void A_line_that_cannot_be_had_says_why()
    {
        ChipDirectory both = new([Firmware, Header]);

        Refuses("a number needs its chip", both, null, Pins[1]);
        Refuses("a number needs its chip", new([Header], "No permission."), null, Pins[1]);
        Refuses("no such line on 'header' (/dev/gpiochip4, 3 lines)", both, "header", Pins[3]);
        Refuses("no such line on 'firmware'", both, null, Pins["GPIO9"]);
        Refuses("there are 2 such lines", both, null, Pins["NC"]);
        Refuses("in use by 'led0'", both, null, Pins["LED"]);
        Refuses("in use by the kernel", both, null, Pins["GPIO2"]);
        Refuses("I2 cannot have pin 1 of the board: it is already bound to I1", both, "header", Pins["GPIO1"], Pins[1]);
        Refuses("No GPIO chip has the label 'rp1'. This machine has 'firmware'", both, "rp1", Pins[1]);
        Refuses("This machine has no GPIO chip", new([]), null, Pins[1]);
        Refuses("No permission.", new([Firmware], "No permission."), null, Pins["GPIO1"]);
    }

    private static ChipPlace[] Locate(ChipDirectory chips, string? label, params DigitalPin[] pins) =>
        chips.Locate(label, [.. pins.Select((pin, index) => new Line(pin, $"I{index + 1}"))]);

    private static void Refuses(string message, ChipDirectory chips, string? label, params DigitalPin[] pins) =>
        Assert.Contains(message, Assert.Throws<ControllerException>(() => Locate(chips, label, pins)).Message);
}
