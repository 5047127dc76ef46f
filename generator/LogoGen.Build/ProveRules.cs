using System.Text;
using LogoGen.Compiler;
using LogoGen.Compiler.Diagnostics;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using Microsoft.Build.Framework;
using Microsoft.Build.Utilities;

namespace LogoGen.Build;

/// <summary>Has the prover check the rules of a project's programs, and reports what it finds. Without rules, it starts nothing.</summary>
public sealed class ProveRules : ToolTask
{
    /// <summary>The program files and the rules files of the project.</summary>
    [Required]
    public ITaskItem[] Files { get; set; } = [];

    /// <summary>Where the results are kept.</summary>
    [Required]
    public string Folder { get; set; } = "";

    /// <summary>The prover's assembly.</summary>
    [Required]
    public string Prover { get; set; } = "";

    /// <summary>The folder of the SDK's C# compiler, which the prover needs to replay a failure.</summary>
    [Required]
    public string CompilerFolder { get; set; } = "";

    /// <summary>The <c>dotnet</c> executable.</summary>
    [Required]
    public string Host { get; set; } = "";

    /// <inheritdoc/>
    protected override string ToolName => Path.GetFileName(Host);

    /// <inheritdoc/>
    protected override Encoding StandardOutputEncoding => Encoding.UTF8;

    /// <inheritdoc/>
    protected override MessageImportance StandardErrorLoggingImportance => MessageImportance.High;

    private string OrderPath => Path.Combine(Folder, "prover.txt");

    /// <inheritdoc/>
    public override bool Execute()
    {
        List<string> files = [.. Files.Select(item => item.GetMetadata("FullPath")).Distinct().Where(MayHaveRules)];
        if (files.Count == 0)
        {
            return true;
        }

        Directory.CreateDirectory(Folder);
        File.WriteAllLines(OrderPath, [CompilerFolder, Folder, .. files]);
        return base.Execute() && !Log.HasLoggedErrors;
    }

    /// <inheritdoc/>
    protected override string GenerateFullPathToTool() => Host;

    /// <inheritdoc/>
    protected override string GenerateCommandLineCommands()
    {
        CommandLineBuilder command = new();
        command.AppendFileNamesIfNotNull([Prover, OrderPath], " ");
        return command.ToString();
    }

    /// <inheritdoc/>
    protected override void LogEventsFromTextOutput(string singleLine, MessageImportance messageImportance)
    {
        if (DiagnosticLine.Parse(singleLine) is not { } found)
        {
            base.LogEventsFromTextOutput(singleLine, messageImportance);
        }
        else if (found.IsError)
        {
            Log.LogError(null, found.Code, null, found.Path, found.Line, found.Column, 0, 0, "{0}", found.Message);
        }
        else
        {
            Log.LogWarning(null, found.Code, null, found.Path, found.Line, found.Column, 0, 0, "{0}", found.Message);
        }
    }

    private static bool MayHaveRules(string path)
    {
        try
        {
            return RulePaths.IsRules(path) ? IsRulesFile(path) : HasRulesFile(path) || (Path.GetExtension(path).Is(".logo") && HasOwnRules(Read(path)));
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // The prover says why it cannot be read.
            return true;
        }
    }

    private static SourceFile Read(string path) => ProgramText.Read(path, StageProgramFiles.Read(path));

    private static bool IsRulesFile(string path) => RulePaths.IsRules(path) && !RulePaths.IsForUdev(Read(path));

    // That of a network project's device is called Plant.Boiler.rules.
    private static bool HasRulesFile(string program) => Directory.EnumerateFiles(Path.GetDirectoryName(program))
        .Where(file => Path.GetFileName(file).StartsWith(Path.GetFileNameWithoutExtension(program) + ".", StringComparison.OrdinalIgnoreCase))
        .Any(IsRulesFile);

    private static bool HasOwnRules(SourceFile program) =>
        RuleParser.Keywords.Any(keyword => program.Text.IndexOf(keyword, StringComparison.OrdinalIgnoreCase) >= 0)
        && SyntaxTree.Parse(program).Statements.Any(statement => statement is RuleSyntax);
}
