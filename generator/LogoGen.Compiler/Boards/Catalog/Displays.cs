namespace LogoGen.Compiler.Boards.Catalog;

/// <summary>The LCD for message texts and the menu, and its keys.</summary>
internal static class Displays
{
    private const int WidestWithFourRows = 20;

    private static readonly Setting Address = I2c.Address(0x20, 0x3F);

    public static Setting Rows { get; } = new("Rows", new NumberType(1, 4) { Values = [1, 2, 4] }, "Its rows.") { IsRequired = true };

    public static Setting Columns { get; } = new("Columns", new NumberType(12, 40), "The characters in a row.") { IsRequired = true };

    public static Setting Screen { get; } =
        new("Screen", new ChoiceType("LogoGen.Screen", "BaseModule", "Tde", "WebBaseModule", "WebTde"), "Whose messages it shows.");

    public static DeviceKind Lcd { get; } =
        new("Lcd", "An HD44780 display on a PCF8574 adapter.", "LogoGen.Gpio.CharacterDisplay", [I2c.Bus, Address, Columns, Rows], Screen)
        {
            Place = I2c.PlaceAt(Address),
            Objection = given => given.Number(Rows) == 4 && given.Number(Columns) > WidestWithFourRows
                ? $"An HD44780 with 4 rows has {WidestWithFourRows} columns at most."
                : null,
        };

    public static IReadOnlyList<string> Keys { get; } = ["Up", "Down", "Ok", "Escape", "Left", "Right"];

    /// <summary>The width of the messages that a display shows.</summary>
    public static int ColumnsNeeded(Arguments given, Series series)
    {
        if (series < Series.Logo0BA8)
        {
            return 12;
        }

        return given.Text(Screen) is "Tde" or "WebTde" ? 20 : 16;
    }
}
