using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Microsoft.Extensions.DependencyInjection;

namespace ToyData;

/// <summary>A suite with two tiny data files, whose archive a test can make and serve.</summary>
public sealed class ToyPlugin : IPlugin
{
    /// <summary>
    /// Tells the plugin the hash of the test's archive, since the bytes of a zip differ between platforms.
    /// </summary>
    public const string HashVariable = "TOY_ARCHIVE_SHA256";

    public static IReadOnlyDictionary<string, string> Files { get; } =
        new Dictionary<string, string> { ["f1.txt"] = "7\r\n", ["f2.txt"] = "11\n" };

    public static DataSet Describe(string archiveSha256) =>
        new()
        {
            Name = "toy",

            // It has no address but the mirror that a test gives, and this one cannot be fetched.
            BaseAddress = new Uri("file:///unpublished/"),
            Archive = "v1/toy-C++.zip",
            ArchiveSha256 = archiveSha256,
            Files = new(() =>
                Files.ToDictionary(
                    file => file.Key,
                    file => Convert.ToHexString(SHA256.HashData(Encoding.ASCII.GetBytes(file.Value)))
                )
            ),
        };

    public void Register(PluginRegistry registry)
    {
        var data = Describe(Environment.GetEnvironmentVariable(HashVariable));
        registry.Services.AddSingleton(data);
        registry.Add<Constant>(new("toy/f1", "The number in the first file."), data, "f1.txt");
        registry.Add<Constant>(new("toy/f2", "The number in the second file."), data, "f2.txt");
    }

    private sealed class Constant(DataSet data, string file, IDataStore store) : PointProblem
    {
        private readonly double _value = double.Parse(store.Read(data, file), CultureInfo.InvariantCulture);

        public override IReadOnlyList<Variable> Variables { get; } = Variable.Box(1, 0, 1);

        protected override double Evaluate(ReadOnlySpan<double> x, Span<double> constraints) => _value;
    }
}
