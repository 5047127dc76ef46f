namespace LogoGen.Gpio;

/// <summary>What an LCD shows and its keys do: the messages alone, or the menu.</summary>
internal interface IDisplayContent
{
    /// <summary>On the scan thread, in STOP too.</summary>
    void BeforeScan(ProcessImage image);

    /// <summary>On the scan thread, in RUN.</summary>
    void AfterScan();

    /// <summary>On any thread, when the outputs go to their safe values.</summary>
    void Halt();

    /// <summary>On the display's thread.</summary>
    void Compose(Page page);
}
