using System.Reflection;
using System.Reflection.PortableExecutable;
using System.Runtime.Loader;
using McMaster.NETCore.Plugins.Loader;
using Microsoft.Extensions.DependencyInjection;

namespace Swarm.Hosting.Plugins;

/// <summary>
/// Loads a plugin's assembly with its own dependencies, and finds what would break it before any of its code runs.
/// </summary>
internal static class PluginAssembly
{
    private static readonly AssemblyName Sdk = typeof(IPlugin).Assembly.GetName();

    /// <summary>
    /// Returns null for a library that does not use the SDK. In memory, it leaves the files free to be moved.
    /// </summary>
    /// <exception cref="InputException">It cannot work in this host.</exception>
    public static Assembly? Load(string path, bool inMemory = false)
    {
        try
        {
            // Not collectible: code in such a context runs slower, and a plugin is needed until the process ends.
            // The builder and not PluginLoader, which spends 70 ms on JSON that a plugin does not need.
            var builder = new AssemblyLoadContextBuilder()
                .SetMainAssemblyPath(path)
                .PreferDefaultLoadContextAssembly(Sdk)
                .PreferDefaultLoadContextAssembly(typeof(IServiceCollection).Assembly.GetName());
            var context = (inMemory ? builder.PreloadAssembliesIntoMemory() : builder).Build();
            using var content = inMemory ? File.OpenRead(path) : null;
            var assembly = content is null ? context.LoadFromAssemblyPath(path) : context.LoadFromStream(content);
            var references = assembly.GetReferencedAssemblies();
            if (Array.Find(references, reference => reference.Name == Sdk.Name) is not { } sdk)
            {
                return null;
            }

            if (sdk.Version > Sdk.Version)
            {
                throw new InputException(
                    $"It was built for Swarm SDK {sdk.Version!.ToString(3)}, but this is "
                        + $"{Sdk.Version!.ToString(3)}. Update Swarm, or rebuild the plugin."
                );
            }

            // The runtime would look for a dependency only when it is first needed, which may be hours into an
            // experiment.
            foreach (var reference in references)
            {
                Require(context, reference);
            }

            return assembly;
        }
        catch (BadImageFormatException) when (IsNative(path))
        {
            return null;
        }
        catch (BadImageFormatException)
        {
            throw new InputException("It is damaged, or is no .NET assembly.");
        }
    }

    private static void Require(AssemblyLoadContext context, AssemblyName dependency)
    {
        try
        {
            context.LoadFromAssemblyName(dependency);
        }
        catch (Exception error) when (error is IOException or BadImageFormatException)
        {
            var state = error is FileNotFoundException ? "missing" : "damaged or of another version";
            throw new InputException(
                dependency.Name == "System.Runtime"
                    ? $"It was built for .NET {dependency.Version!.Major}, but Swarm runs on .NET "
                        + $"{Environment.Version.Major}."
                    : $"It needs {dependency.Name} {dependency.Version?.ToString(3)}, which is {state}. Copy the "
                        + "plugin's whole output folder."
            );
        }
    }

    private static bool IsNative(string path)
    {
        try
        {
            using var file = new PEReader(File.OpenRead(path));
            return file.PEHeaders is { PEHeader.CorHeaderTableDirectory.Size: 0 };
        }
        catch (BadImageFormatException)
        {
            return false;
        }
    }
}
