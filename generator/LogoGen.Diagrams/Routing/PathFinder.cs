using LogoGen.Diagrams.Symbols;

namespace LogoGen.Diagrams.Routing;

/// <summary>Finds the best way from an input back to the wires that its net already has (A*).</summary>
internal sealed class PathFinder(Board board)
{
    private const int Visited = -1;
    private const int StepCost = 10;
    private const int BendCost = 60;
    private const int CrossingCost = 50;
    private const int NeighbourCost = 2;
    private const int HuggingCost = 6;

    // The best way gets this many visits. Then any way will do, and one that takes as many again would be too tangled to follow.
    private const int MostVisits = 6000;
    private const int HastyStepCost = 3 * StepCost;

    // The notes are kept in pages, since a few wires on a large board touch few of them.
    private const int PageSize = 1024;

    private readonly Note[]?[] _pages = new Note[]?[(board.LaneCount / PageSize) + 1];
    private readonly MinHeap _open = new();
    private Box[] _goal = [];
    private int _search;
    private int _expectedStepCost;

    /// <summary>The lanes from the net's wires to <paramref name="start"/>; null if there is no way.</summary>
    /// <param name="start">The lane before the input.</param>
    /// <param name="net">The net's number.</param>
    /// <param name="wires">What it has so far. If that is only its stub, a way that leaves it up or down has one more bend.</param>
    public List<int>? Find(int start, int net, IEnumerable<Box> wires)
    {
        _goal = [.. wires];
        return Search(start, net, StepCost) ?? Search(start, net, HastyStepCost);
    }

    private List<int>? Search(int start, int net, int expectedStepCost)
    {
        _expectedStepCost = expectedStepCost;
        _search++;
        _open.Clear();
        Reach(start, -1, 0);
        for (int visits = 0; visits < MostVisits && _open.TryPop(out int estimate, out int lane);)
        {
            int cost = NoteOn(lane).Cost;
            if (cost == Visited)
            {
                continue;
            }

            NoteOn(lane).Cost = Visited;
            visits++;
            bool canTurn = board.IsOpenTo(lane ^ 1, net);
            if (estimate == cost && canTurn && (_goal.Length > 1 || lane % 2 == 0))
            {
                return WayFrom(lane);
            }

            Step(lane, lane - board.Stride(lane), net, cost);
            Step(lane, lane + board.Stride(lane), net, cost);
            if (canTurn)
            {
                Reach(lane ^ 1, lane, cost + BendCost);
            }
        }

        return null;
    }

    private void Step(int from, int lane, int net, int cost)
    {
        if (board.IsOpenTo(lane, net))
        {
            int aside = board.Stride(lane ^ 1);
            int crowding = Crowding(lane - aside) + Crowding(lane + aside) + (lane % 2 == 1 && board.IsBehindSymbol(lane) ? HuggingCost : 0);
            Reach(lane, from, cost + StepCost + crowding + (board.IsOpenTo(lane ^ 1, net) ? 0 : CrossingCost));
        }
    }

    private int Crowding(int lane) => board[lane] == Board.Free ? 0 : NeighbourCost;

    private void Reach(int lane, int from, int cost)
    {
        ref Note note = ref NoteOn(lane);
        if (note.Search != _search || cost < note.Cost)
        {
            note = new Note(_search, cost, from);
            _open.Push(cost + Distance(lane), lane);
        }
    }

    private int Distance(int lane)
    {
        Point point = board.PointOf(lane);
        int distance = int.MaxValue;
        foreach (Box wire in _goal)
        {
            distance = Math.Min(distance, wire.DistanceTo(point));
        }

        return distance / Grid.Step * _expectedStepCost;
    }

    private List<int> WayFrom(int lane)
    {
        List<int> way = [];
        for (; lane >= 0; lane = NoteOn(lane).Previous)
        {
            way.Add(lane);
        }

        return way;
    }

    private ref Note NoteOn(int lane) => ref (_pages[lane / PageSize] ??= new Note[PageSize])[lane % PageSize];

    /// <summary>The cheapest way to a lane that a search has found so far.</summary>
    private record struct Note(int Search, int Cost, int Previous);
}
