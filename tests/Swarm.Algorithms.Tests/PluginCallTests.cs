using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace Swarm.Algorithms.Tests;

/// <summary>What the built-in plugins may not call, read from their compiled references.</summary>
public class PluginCallTests
{
    private static readonly string[] InTheCLibrary =
    [
        .. "Exp Exp2 Exp10 ExpM1 Log Log2 Log10 LogP1 Pow Cbrt RootN".Split(' '),
        .. "Sin Cos Tan SinCos SinPi CosPi TanPi SinCosPi Asin Acos Atan Atan2".Split(' '),
        .. "Sinh Cosh Tanh Asinh Acosh Atanh".Split(' '),
    ];

    public static TheoryData<string> Plugins =>
        [.. Directory.GetDirectories(Path.Combine(AppContext.BaseDirectory, "plugins")).Select(Path.GetFileName)];

    [Theory, MemberData(nameof(Plugins))]
    public void No_plugin_calls_a_function_of_the_C_library(string plugin)
    {
        string[] types = ["System.Math", "System.MathF", "System.Double", "System.Single", "System.Numerics.Complex"];
        Assert.Empty(
            CallsOf(plugin).Where(call => types.Contains(call.Type) && InTheCLibrary.Contains(call.Method)).ToList()
        );
    }

    [Theory, MemberData(nameof(Plugins))]
    public void Guides_are_called_through_For(string plugin) =>
        Assert.Empty(CallsOf(plugin).Where(call => call is ("Swarm.Sdk.Guide", "Prepare" or "Pick")).ToList());

    [Fact]
    public void The_calls_are_seen() =>
        Assert.Superset(
            new HashSet<(string, string)> { ("Swarm.Sdk.Guide", "For"), ("System.Math", "Sqrt") },
            CallsOf("Swarm.Operators")
        );

    private static HashSet<(string Type, string Method)> CallsOf(string plugin)
    {
        using var file = new PEReader(
            File.OpenRead(Path.Combine(AppContext.BaseDirectory, "plugins", plugin, plugin + ".dll"))
        );
        var metadata = file.GetMetadataReader();
        var calls = new HashSet<(string, string)>();
        foreach (var member in metadata.MemberReferences.Select(metadata.GetMemberReference))
        {
            if (member.Parent.Kind == HandleKind.TypeReference)
            {
                var type = metadata.GetTypeReference((TypeReferenceHandle)member.Parent);
                calls.Add(
                    (
                        $"{metadata.GetString(type.Namespace)}.{metadata.GetString(type.Name)}",
                        metadata.GetString(member.Name)
                    )
                );
            }
        }

        return calls;
    }
}
