namespace LogoGen.Menu.Text;

/// <summary>What the display calls the functions and values whose names in a program are too long for it.</summary>
internal static class ShortNames
{
    /// <summary>The room for a function's sign in its box.</summary>
    public const int SignWidth = 5;

    /// <summary>The manuals' own abbreviation, where they have one.</summary>
    public static string OfValue(string function, string name) => (function, name) switch
    {
        ("Counter", "Start") => "STV",
        ("Softkey", "Switch") => "Sw",
        (_, "Warn") => "T!",
        (_, "WarnLength") => "T!L",
        (_, "Days1" or "Days2" or "Days3") => $"D{name[^1]}",
        (_, "Gain") => "A",
        (_, "Offset") => "B",
        (_, "Gate") => "G_T",
        (_, "Fa") => "fa",
        (_, "SunriseOffset") => "TR+",
        (_, "SunsetOffset") => "TS+",
        _ => name,
    };

    /// <summary>A display of characters has no room for the manuals' timing symbols. An "o" is the dot of a negated output.</summary>
    public static string OfFunction(string function) => function switch
    {
        "And" => "&",
        "AndEdge" => "&^",
        "Nand" => "& o",
        "NandEdge" => "&v o",
        "Or" => ">=1",
        "Nor" => ">=1 o",
        "Xor" => "=1",
        "Not" => "1 o",
        "Wire" or "AnalogWire" => "=",
        "OnDelay" => "OnD",
        "OffDelay" => "OffD",
        "OnOffDelay" => "OnOff",
        "RetentiveOnDelay" => "RetOn",
        "WipingRelay" => "Wipe",
        "EdgeWipingRelay" => "EWipe",
        "PulseRelay" => "PulsR",
        "WeeklyTimer" => "Week",
        "YearlyTimer" => "Year",
        "Stopwatch" => "Watch",
        "AnalogThreshold" => "A/",
        "AnalogDifferential" => "A/d",
        "AnalogComparator" => "A-A",
        "AnalogWatchdog" => "A+-",
        "AnalogFilter" => "Filt",
        "Multiplexer" => "Mux",
        "MultiSwitch" => "MSw",
        "MathError" => "E",
        "PIController" => "PI",
        "Latch" => "RS",
        "Message" => "Text",
        "FloatToInt" => "F/I",
        "IntToFloat" => "I/F",
        _ => Cells.Cut(function, SignWidth),
    };
}
