using System.Text.Json;
using LogoGen.Web;
using LogoGen.Web.Http;

namespace LogoGen.Cli.Workbench;

/// <summary>Puts the paused program into the state of one moment of a trace after another.</summary>
internal sealed class TraceControls(VirtualClock clock)
{
    private volatile Position _position = new([], 0);

    public Route Route => Route.Post("/api/workbench/trace", AccessLevel.Administrator, GoAsync);

    /// <summary>Goes to the first moment, if there is a trace.</summary>
    public Task BeginAsync(IReadOnlyList<Moment> moments, Controller controller) =>
        moments.Count == 0 ? Task.CompletedTask : controller.InvokeAsync(() => Show(new Position(moments, 0), controller.Program));

    public void WriteTo(Utf8JsonWriter json)
    {
        (IReadOnlyList<Moment> moments, int index) = _position;
        if (moments.Count == 0)
        {
            return;
        }

        json.WriteStartObject("trace");
        json.WriteNumber("step", index + 1);
        json.WriteNumber("steps", moments.Count);
        json.WriteString("time", TimeText.Format(moments[index].Time.Ticks));
        json.WriteString("changes", moments[index].Changes);
        json.WriteEndObject();
    }

    private void Show(Position position, LogoProgram program)
    {
        clock.IsPaused = true;
        position.Moments[position.Index].State.Restore(program);
        _position = position;
    }

    private Task GoAsync(Call call)
    {
        Position now = _position;
        if (now.Moments.Count == 0)
        {
            throw new RequestException("There is no trace. Start the workbench with --inputs.");
        }

        if (!call.Field("step", "a number", JsonValueKind.Number).TryGetInt32(out int step) || step < 1 || step > now.Moments.Count)
        {
            throw new RequestException($"The step must be from 1 to {now.Moments.Count}.");
        }

        return call.Controller.InvokeAsync(() => Show(now with { Index = step - 1 }, call.Controller.Program));
    }

    private sealed record Position(IReadOnlyList<Moment> Moments, int Index);
}
