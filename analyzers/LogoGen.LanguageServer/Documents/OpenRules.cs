using System.Collections.Immutable;
using LogoGen.Compiler;
using LogoGen.Compiler.Rules;
using LogoGen.Compiler.Text;

namespace LogoGen.LanguageServer.Documents;

/// <summary>The open rules files, each with its program as the workspace has it. Changes come one at a time; requests may read at any time.</summary>
internal sealed class OpenRules(Workspace workspace, IProver prover)
{
    private volatile ImmutableDictionary<string, RulesDocument> _open = ImmutableDictionary.Create<string, RulesDocument>(Paths.Comparer);

    public static bool IsRules(DocumentUri uri) => RulePaths.IsRules(Paths.Of(uri));

    public RulesDocument? Find(DocumentUri uri) => _open.GetValueOrDefault(Paths.Of(uri));

    /// <summary>The open rules file of a program, if it has one.</summary>
    public RulesDocument? FindOf(SourceFile program) =>
        _open.Values.FirstOrDefault(rules => Paths.Comparer.Equals(rules.Rules?.Program.Tree.File.Path, program.Path));

    /// <summary>All the rules of a program, whether its rules file is open or not.</summary>
    public RuleCompilation Of(Compilation program) =>
        FindOf(program.Tree.File) is { } open ? RuleCompilation.Create(program, open.Tree) : prover.ReadRules(program);

    /// <summary>Opens a file or replaces its text.</summary>
    public RulesDocument Update(DocumentUri uri, string text, int? version)
    {
        string path = Paths.Of(uri);
        return Keep(new RulesDocument(uri, new SourceFile(path, text), Find(uri)?.Rules?.Program ?? workspace.ProgramOf(path), version));
    }

    public void Close(DocumentUri uri) => _open = _open.Remove(Paths.Of(uri));

    /// <summary>Checks every open file again, after a program has changed.</summary>
    public IReadOnlyList<RulesDocument> Refresh() =>
        [.. _open.Values.Select(rules => Keep(new RulesDocument(rules.Uri, rules.File, workspace.ProgramOf(rules.File.Path), rules.Version)))];

    private RulesDocument Keep(RulesDocument rules)
    {
        _open = _open.SetItem(rules.File.Path, rules);
        return rules;
    }
}
