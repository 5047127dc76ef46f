namespace LogoGen.Solver.Sat;

/// <summary>A heap of the variables to decide on, with the one on top that took part in most recent conflicts.</summary>
internal sealed class VariableOrder
{
    private const double Decay = 0.95;
    private const double Largest = 1e100;
    private const int Absent = -1;

    private double[] _activities = [];
    private int[] _places = [];
    private int[] _heap = [];
    private int _count;
    private double _increment = 1;

    public void Grow(int capacity)
    {
        int old = _places.Length;
        Array.Resize(ref _activities, capacity);
        Array.Resize(ref _places, capacity);
        Array.Resize(ref _heap, capacity);
        Array.Fill(_places, Absent, old, capacity - old);
    }

    public void Clear()
    {
        while (_count > 0)
        {
            _places[_heap[--_count]] = Absent;
        }
    }

    public void Insert(int variable)
    {
        if (_places[variable] == Absent)
        {
            Raise(variable, _count++);
        }
    }

    public bool TryTake(out int variable)
    {
        variable = _heap[0];
        if (_count == 0)
        {
            return false;
        }

        Lower(_heap[--_count], 0);
        _places[variable] = Absent;
        return true;
    }

    public void Bump(int variable)
    {
        _activities[variable] += _increment;
        if (_places[variable] != Absent)
        {
            Raise(variable, _places[variable]);
        }
    }

    /// <summary>Makes all bumps so far count less than those to come.</summary>
    public void Age()
    {
        _increment /= Decay;
        if (_increment > Largest)
        {
            _increment /= Largest;
            foreach (ref double activity in _activities.AsSpan())
            {
                activity /= Largest;
            }
        }
    }

    private void Raise(int variable, int place)
    {
        while (place > 0 && _activities[_heap[(place - 1) / 2]] < _activities[variable])
        {
            Put(_heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }

        Put(variable, place);
    }

    private void Lower(int variable, int place)
    {
        for (int child = (2 * place) + 1; child < _count; child = (2 * place) + 1)
        {
            if (child + 1 < _count && _activities[_heap[child + 1]] > _activities[_heap[child]])
            {
                child++;
            }

            if (_activities[_heap[child]] <= _activities[variable])
            {
                break;
            }

            Put(_heap[child], place);
            place = child;
        }

        Put(variable, place);
    }

    private void Put(int variable, int place)
    {
        _heap[place] = variable;
        _places[variable] = place;
    }
}
