using System.Diagnostics;
using System.Globalization;

namespace Swarm.Benchmarks.Pagmo;

/// <summary>Builds driver.cpp and asks it for measurements.</summary>
internal sealed class PagmoDriver : IDisposable
{
    private readonly Process _process;

    public PagmoDriver()
    {
        var source = Path.Combine(AppContext.BaseDirectory, "Pagmo", "driver.cpp");
        var program = Path.ChangeExtension(source, null);
        if (File.GetLastWriteTimeUtc(program) < File.GetLastWriteTimeUtc(source))
        {
            using var compiler = Process.Start(
                "g++",
                [
                    "-std=c++17",
                    "-O3",
                    "-march=native",
                    // The driver copies and frees matrices that the library made, so it must align them alike.
                    "-DEIGEN_MAX_ALIGN_BYTES=16",
                    "-DEIGEN_DONT_VECTORIZE",
                    "-I/usr/include/eigen3",
                    source,
                    "-o",
                    program,
                    "-lpagmo",
                    "-lboost_serialization",
                    "-ltbb",
                ]
            );
            compiler.WaitForExit();
            if (compiler.ExitCode != 0)
            {
                throw new InvalidOperationException(
                    "The driver did not compile. It needs g++, libpagmo-dev, libeigen3-dev, libtbb-dev and "
                        + "libboost-serialization-dev."
                );
            }
        }

        _process = Process.Start(
            new ProcessStartInfo(program) { RedirectStandardInput = true, RedirectStandardOutput = true }
        );
    }

    /// <summary>Nanoseconds per evaluation.</summary>
    public double Time(string work, int function, int dimension, int evaluations)
    {
        _process.StandardInput.WriteLine($"{work} {function} {dimension} {evaluations}");
        return double.Parse(_process.StandardOutput.ReadLine(), CultureInfo.InvariantCulture);
    }

    public void Dispose()
    {
        _process.StandardInput.Close();
        _process.WaitForExit();
        _process.Dispose();
    }
}
