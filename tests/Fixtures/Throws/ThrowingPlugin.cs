namespace Throws;

internal sealed class ThrowingPlugin : IPlugin
{
    public void Register(PluginRegistry registry) =>
        throw new InvalidOperationException("The licence server\ndid not answer.");
}
