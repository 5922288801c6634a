using System.Buffers.Binary;
using System.Security.Cryptography;
using System.Text;

namespace Swarm.Hosting.Runs;

internal static class Seeds
{
    /// <summary>
    /// The seed of one run. It leaves out the algorithm, so rivals start from the same stream, and all else in the
    /// experiment, so additions change no other run. It has 53 bits, so JSON and spreadsheets that read it as a double
    /// keep it whole. Stored results depend on this hash: it must never change.
    /// </summary>
    public static ulong OfRun(long experimentSeed, string problem, int dimension, int run) =>
        BinaryPrimitives.ReadUInt64LittleEndian(
            SHA256.HashData(
                Encoding.UTF8.GetBytes(FormattableString.Invariant($"{experimentSeed}\n{problem}\n{dimension}\n{run}"))
            )
        ) >> 11;
}
