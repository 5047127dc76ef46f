using System.Diagnostics;
using LogoGen;
using LogoGen.Gpio;
using LogoGen.Swap.Probe;

// "new Paused" kills the new process as soon as it has sent or received that message, and "old Paused" the old one.
const string Accident = "/run/accident";

// A process is the new one until it has said that it runs.
bool isNew = args.Contains("--take-over");
BoardApplication application = new(new LineBoard(), Console.Out, Console.Error)
{
    ServiceFolders = Environment.GetEnvironmentVariable("STATE_DIRECTORY"),
    Observer = Observe,
};
return application.Run(args, CancellationToken.None);

void Observe(MessageKind kind)
{
    if (File.Exists(Accident) && File.ReadAllText(Accident).Trim() == $"{(isNew ? "new" : "old")} {kind}")
    {
        Process.GetCurrentProcess().Kill();
    }

    isNew &= kind != MessageKind.Running;
}
