using System.Text.Json;

namespace LogoGen.Web.Live;

/// <summary>What the virtual base module and text display show.</summary>
internal sealed class Screens(LogoProgram program)
{
    private readonly DisplayFrame _baseModule = new(program.Info.Series, Screen.WebBaseModule);
    private readonly DisplayFrame _tde = new(program.Info.Series, Screen.WebTde);

    public static Screen? Parse(string name) => name switch
    {
        "baseModule" => Screen.WebBaseModule,
        "tde" => Screen.WebTde,
        _ => null,
    };

    public static string NameOf(Backlight backlight) =>
        backlight switch { Backlight.Red => "red", Backlight.Amber => "amber", Backlight.White => "white", _ => "off" };

    /// <summary>For the scan thread.</summary>
    public void Capture()
    {
        program.Display.Capture(_baseModule);
        program.Display.Capture(_tde);
    }

    /// <summary>Whether a message shows a parameter for the operator to change.</summary>
    public bool Offers(SignalInfo? signal) => _baseModule.Fields.ToArray().Concat(_tde.Fields.ToArray()).Any(field => field.Signal == signal);

    public void WriteTo(Utf8JsonWriter json)
    {
        Write(json, "baseModule", _baseModule);
        Write(json, "tde", _tde);
    }

    private static void Write(Utf8JsonWriter json, string name, DisplayFrame frame)
    {
        json.WriteStartObject(name);
        json.WriteString("message", frame.Message?.Path);
        json.WriteNumber("active", frame.ActiveMessages);
        json.WriteBoolean("awaitsAcknowledgement", frame.AwaitsAcknowledgement);
        json.WriteString("backlight", NameOf(frame.Backlight));
        json.WriteStartArray("lines");
        for (int row = 0; row < frame.Rows; row++)
        {
            json.WriteStringValue(frame.GetCells(row));
        }

        json.WriteEndArray();
        json.WriteStartArray("fields");
        foreach (DisplayField field in frame.Fields)
        {
            json.WriteStartObject();
            json.WriteString("name", field.Signal.Path);
            json.WriteNumber("row", field.Row);
            json.WriteNumber("column", field.Column);
            json.WriteNumber("length", field.Length);
            json.WriteNumber("decimals", field.Decimals);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
