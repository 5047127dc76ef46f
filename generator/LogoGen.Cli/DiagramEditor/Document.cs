using LogoGen.Cli.Loading;
using LogoGen.Compiler.Syntax;
using LogoGen.Compiler.Text;
using LogoGen.Editor;
using LogoGen.Editor.Text;

namespace LogoGen.Cli.DiagramEditor;

/// <summary>A program in the editor, between its drafts and its file. Whoever uses it holds its <see cref="Gate"/>.</summary>
internal sealed class Document(EditedFile file, Rescue rescue)
{
    private readonly History _history = new(Draft.Open(new SourceFile(file.Path, file.Text), ProgramReader.ResolveOnDisk));

    public Lock Gate { get; } = new();

    public string Path => file.Path;

    public Draft Draft => _history.Current;

    public bool CanUndo => _history.CanUndo;

    public bool CanRedo => _history.CanRedo;

    public bool IsSaved => !file.IsMissing && file.Text == Draft.Text;

    /// <summary>Counts the texts, so that a page can say which one a gesture is for.</summary>
    public int Version { get; private set; }

    /// <summary>Counts all changes, so that a page knows when to ask again.</summary>
    public int Revision { get; private set; }

    /// <summary>Another version, made while this one had changes of its own. Nothing is saved until the user has chosen.</summary>
    public string? Rival { get; private set; }

    /// <summary>What the user should know about the last thing that happened.</summary>
    public string? Notice { get; private set; }

    /// <summary>What is known about the rules of the draft.</summary>
    public RuleVerdicts? Verdicts
    {
        get => field?.Draft == Draft ? field : null;
        set
        {
            field = value;
            Revision++;
        }
    }

    /// <param name="draft">The next draft.</param>
    /// <param name="isSameStep">Whether one undo takes it back together with the change before.</param>
    public void Change(Draft draft, bool isSameStep = false)
    {
        if (draft == Draft)
        {
            return;
        }

        if (isSameStep)
        {
            _history.Amend(draft);
        }
        else
        {
            _history.Add(draft);
        }

        Version++;
        Tell(draft.Caution);
    }

    /// <summary>Takes a text that was typed into an older version. The present one becomes its rival.</summary>
    public void Overtake(string text)
    {
        string overtaken = Draft.Text;
        Change(Draft.WithText(text));
        SetRival(overtaken);
    }

    public void Undo() => Step(_history.Undo);

    public void Redo() => Step(_history.Redo);

    public void Tell(string? notice)
    {
        Notice = notice;
        Revision++;
    }

    /// <summary>Picks up what has changed on disk: the file, or one that it uses.</summary>
    public void ReadDisk()
    {
        string known = file.Text;
        file.Refresh();
        Revision++;
        if (file.Text == known || file.Text == Draft.Text)
        {
            Recompile();
        }
        else if (Draft.Text != known || !TryLoad(file.Text))
        {
            // A newer version of the file stands for the one before it, which its author has replaced.
            Rival = Rival == known ? null : Rival;
            SetRival(file.Text);
        }
    }

    /// <summary>Ends a conflict. The version that is not chosen is copied to a safe place, and is one undo away if it was the draft.</summary>
    public void Resolve(bool keepsDraft)
    {
        string rival = Rival ?? throw new RefusalException("There is no other version.");
        Draft chosen = keepsDraft ? Draft : Draft.WithText(rival);
        string copy = rescue.Keep(Path, keepsDraft ? rival : Draft.Text);
        Rival = null;
        Change(chosen);
        Tell($"The other version is kept in {copy}");
    }

    /// <exception cref="RefusalException">It has not been saved.</exception>
    public void Save()
    {
        ReadDisk();
        if (Rival is not null)
        {
            throw new RefusalException("Not saved: there are two versions. Choose one first.");
        }

        try
        {
            Tell(IsSaved || file.Write(Draft.Text) ? null : "The file is now UTF-8, since its encoding could not hold the text.");
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            throw new RefusalException($"Not saved: {exception.Message}");
        }
    }

    /// <summary>Copies the draft to a safe place, unless the file has it.</summary>
    /// <returns>The path of the copy.</returns>
    public string? RescueUnsaved() => IsSaved ? null : rescue.Keep(Path, Draft.Text);

    private void SetRival(string text)
    {
        if (Rival is not null && Rival != text)
        {
            Tell($"An earlier version is kept in {rescue.Keep(Path, Rival)}");
        }

        Rival = text == Draft.Text ? null : text;
    }

    private bool TryLoad(string text)
    {
        try
        {
            Change(Draft.WithText(text));
            return true;
        }
        catch (RefusalException refusal)
        {
            Tell(refusal.Message);
            return false;
        }
    }

    private void Step(Action step)
    {
        step();
        Recompile();
        Version++;
        Tell(null);
    }

    // The files that a draft uses may have changed since it was compiled.
    private void Recompile()
    {
        if (Draft.Program.Tree.Statements.Any(statement => statement is UseSyntax))
        {
            _history.Amend(Draft.WithText(Draft.Text));
        }
    }
}
