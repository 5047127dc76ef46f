namespace LogoGen.Editor;

/// <summary>The drafts of a program, to step back and forth in. Each is kept whole, so a step back restores every byte and every position.</summary>
internal sealed class History(Draft first)
{
    public const int MostSteps = 100;

    private readonly List<Draft> _drafts = [first];
    private int _position;

    public Draft Current => _drafts[_position];

    public bool CanUndo => _position > 0;

    public bool CanRedo => _position < _drafts.Count - 1;

    public void Add(Draft draft)
    {
        _drafts.RemoveRange(_position + 1, _drafts.Count - _position - 1);
        _drafts.Add(draft);
        if (_drafts.Count > MostSteps + 1)
        {
            _drafts.RemoveAt(0);
        }

        _position = _drafts.Count - 1;
    }

    /// <summary>Makes a draft part of the last step, as one more key of a word is.</summary>
    public void Amend(Draft draft) => _drafts[_position] = draft;

    public void Undo() => _position = Math.Max(0, _position - 1);

    public void Redo() => _position = Math.Min(_drafts.Count - 1, _position + 1);
}
