using Automation;
using LogoGen.Gpio;

// Without a GPIO chip this is a trial. A deployed service has arguments, and so fails instead. With other devices, remove this.
if (args is [] && !LinuxGpio.IsPresent)
{
    args = ["--virtual"];
}

return new StairsBoard().Run(args, controller =>
{
    if (args.Contains("--virtual"))
    {
        controller.AddService(new VirtualVisitor());
    }
});
