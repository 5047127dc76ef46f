using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;
using MQTTnet;
using MQTTnet.Server;

namespace LogoGen.Network.Tests.Mqtt;

/// <summary>A broker on loopback that remembers the last message of every topic.</summary>
internal sealed class Broker : IDisposable
{
    private readonly MqttServer _server;

    public Broker(int port = 0)
    {
        Port = port == 0 ? FreePort() : port;
        _server = new MqttServerFactory().CreateMqttServer(new MqttServerOptionsBuilder()
            .WithDefaultEndpoint()
            .WithDefaultEndpointBoundIPAddress(IPAddress.Loopback)
            .WithDefaultEndpointBoundIPV6Address(IPAddress.None)
            .WithDefaultEndpointPort(Port)
            .Build());
        _server.InterceptingPublishAsync += published =>
        {
            string payload = Encoding.UTF8.GetString(published.ApplicationMessage.Payload);
            Heard.Enqueue($"{published.ApplicationMessage.Topic} {payload}");
            Latest[published.ApplicationMessage.Topic] = payload;
            return Task.CompletedTask;
        };

        _server.StartAsync().Wait();
    }

    public int Port { get; }

    public Uri Address => new($"mqtt://127.0.0.1:{Port}");

    public ConcurrentDictionary<string, string> Latest { get; } = new();

    /// <summary>Every message, as "topic payload".</summary>
    public ConcurrentQueue<string> Heard { get; } = [];

    public void Publish(string topic, string payload, bool retain = false) =>
        _server.InjectApplicationMessage(new(new MqttApplicationMessageBuilder().WithTopic(topic).WithPayload(payload).WithRetainFlag(retain).Build()))
            .Wait();

    public void Await(string topic, string payload) =>
        Rig.Eventually(() => Latest.GetValueOrDefault(topic) == payload, () => $"{topic} is '{Latest.GetValueOrDefault(topic)}', not '{payload}'.");

    public void Dispose() => _server.Dispose();

    private static int FreePort()
    {
        using TcpListener probe = new(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }
}
