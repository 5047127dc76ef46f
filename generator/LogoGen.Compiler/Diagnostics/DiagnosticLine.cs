using System.Globalization;

namespace LogoGen.Compiler.Diagnostics;

/// <summary>A diagnostic on its way from one process to another, as one line with tabs. MSBuild's own form can misread a path.</summary>
internal sealed record DiagnosticLine(bool IsError, string Code, int Line, int Column, string Path, string Message)
{
    private const char Separator = '\t';

    public static DiagnosticLine Of(Diagnostic diagnostic) => new(
        diagnostic.IsError,
        diagnostic.Problem.Code,
        diagnostic.Location.Start.Line,
        diagnostic.Location.Start.Column,
        diagnostic.Location.File.Path,
        diagnostic.Message);

    /// <summary>Null for any other line.</summary>
    public static DiagnosticLine? Parse(string text)
    {
        if (text.Split([Separator], count: 6) is not [var severity and ("error" or "warning"), var code, var line, var column, var path, var message])
        {
            return null;
        }

        return new(severity == "error", code, int.Parse(line, CultureInfo.InvariantCulture), int.Parse(column, CultureInfo.InvariantCulture), path, message);
    }

    public override string ToString() => string.Join(Separator.ToString(), IsError ? "error" : "warning", Code, Line, Column, Path, Message);
}
