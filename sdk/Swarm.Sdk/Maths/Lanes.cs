using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;

namespace Swarm.Sdk;

/// <summary>
/// As many doubles as the processor works on at once. A kernel written with it runs on 512, 256 or 128 bits,
/// and each lane gets the same bits at every width.
/// </summary>
[StructLayout(LayoutKind.Explicit)]
public readonly struct Lanes
{
    // Vector<T> stops at 256 bits, so 512 needs a field of its own. The JIT folds every test of the hardware and
    // drops the unused field, which leaves one register. The tests are spelt out because it folds only a direct call.
    // The fields overlap because a loop that sums into a returned value copies the unused bytes on every turn.
    [FieldOffset(0)]
    private readonly Vector512<double> _wide;

    [FieldOffset(0)]
    private readonly Vector<double> _native;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes(Vector512<double> wide)
    {
        Unsafe.SkipInit(out this);
        _wide = wide;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Lanes(Vector<double> native)
    {
        Unsafe.SkipInit(out this);
        _native = native;
    }

    /// <summary>The number of lanes on this machine: 8, 4 or 2.</summary>
    public static int Count
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Vector512.IsHardwareAccelerated ? Vector512<double>.Count : Vector<double>.Count;
    }

    /// <summary>The number in one lane.</summary>
    public double this[int lane] => Vector512.IsHardwareAccelerated ? _wide[lane] : _native[lane];

    /// <summary>The same number in every lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Lanes(double value) =>
        Vector512.IsHardwareAccelerated ? new(Vector512.Create(value)) : new(Vector.Create(value));

    /// <summary>Adds lane by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator +(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated ? new(a._wide + b._wide) : new(a._native + b._native);

    /// <summary>Subtracts lane by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator -(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated ? new(a._wide - b._wide) : new(a._native - b._native);

    /// <summary>Multiplies lane by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator *(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated ? new(a._wide * b._wide) : new(a._native * b._native);

    /// <summary>Divides lane by lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator /(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated ? new(a._wide / b._wide) : new(a._native / b._native);

    /// <summary>Negates each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator -(Lanes a) => Vector512.IsHardwareAccelerated ? new(-a._wide) : new(-a._native);

    /// <summary>Bitwise and, which also combines masks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator &(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated ? new(a._wide & b._wide) : new(a._native & b._native);

    /// <summary>Bitwise or, which also combines masks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator |(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated ? new(a._wide | b._wide) : new(a._native | b._native);

    /// <summary>Bitwise exclusive or, which also combines masks.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator ^(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated ? new(a._wide ^ b._wide) : new(a._native ^ b._native);

    /// <summary>Bitwise not, which also inverts a mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator ~(Lanes a) => Vector512.IsHardwareAccelerated ? new(~a._wide) : new(~a._native);

    /// <summary>A mask of the lanes where a is below b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator <(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated
            ? new(Vector512.LessThan<double>(a._wide, b._wide))
            : new(Vector.LessThan<double>(a._native, b._native));

    /// <summary>A mask of the lanes where a is above b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator >(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated
            ? new(Vector512.GreaterThan<double>(a._wide, b._wide))
            : new(Vector.GreaterThan<double>(a._native, b._native));

    /// <summary>A mask of the lanes where a is at most b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator <=(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated
            ? new(Vector512.LessThanOrEqual<double>(a._wide, b._wide))
            : new(Vector.LessThanOrEqual<double>(a._native, b._native));

    /// <summary>A mask of the lanes where a is at least b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes operator >=(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated
            ? new(Vector512.GreaterThanOrEqual<double>(a._wide, b._wide))
            : new(Vector.GreaterThanOrEqual<double>(a._native, b._native));

    /// <summary>A mask of the lanes where a equals b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Equal(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated
            ? new(Vector512.Equals<double>(a._wide, b._wide))
            : new(Vector.Equals<double>(a._native, b._native));

    /// <summary>Takes a where the mask is set, and b elsewhere.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Select(Lanes mask, Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated
            ? new(Vector512.ConditionalSelect(mask._wide, a._wide, b._wide))
            : new(Vector.ConditionalSelect(mask._native, a._native, b._native));

    /// <summary>Whether the mask is set in any lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool Any(Lanes mask) => Bits(mask) != 0;

    /// <summary>a·b + c, rounded once.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes MultiplyAdd(Lanes a, Lanes b, Lanes c) =>
        Vector512.IsHardwareAccelerated
            ? new(Vector512.FusedMultiplyAdd(a._wide, b._wide, c._wide))
            : new(Vector.FusedMultiplyAdd(a._native, b._native, c._native));

    /// <summary>a where it is below b, otherwise b. So a NaN in a gives b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Min(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated ? new(Avx512F.Min(a._wide, b._wide))
        : Avx2.IsSupported && Vector<double>.Count == 4
            ? new(Avx.Min(a._native.AsVector256(), b._native.AsVector256()).AsVector())
        : Select(a < b, a, b);

    /// <summary>a where it is above b, otherwise b. So a NaN in a gives b.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Max(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated ? new(Avx512F.Max(a._wide, b._wide))
        : Avx2.IsSupported && Vector<double>.Count == 4
            ? new(Avx.Max(a._native.AsVector256(), b._native.AsVector256()).AsVector())
        : Select(a > b, a, b);

    /// <summary>Cuts each lane to a range. NaN becomes the lower end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Clamp(Lanes a, Lanes lower, Lanes upper) => Min(Max(a, lower), upper);

    /// <summary>The absolute value.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Abs(Lanes a) =>
        Vector512.IsHardwareAccelerated ? new(Vector512.Abs(a._wide)) : new(Vector.Abs(a._native));

    /// <summary>The whole number at or below each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Floor(Lanes a) =>
        Vector512.IsHardwareAccelerated ? new(Vector512.Floor(a._wide)) : new(Vector.Floor(a._native));

    /// <summary>The nearest whole number; a half goes to the even one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Round(Lanes a) =>
        Vector512.IsHardwareAccelerated ? new(Vector512.Round(a._wide)) : new(Vector.Round(a._native));

    /// <summary>The square root.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Lanes Sqrt(Lanes a) =>
        Vector512.IsHardwareAccelerated ? new(Vector512.Sqrt(a._wide)) : new(Vector.SquareRoot(a._native));

    /// <summary>One bit per lane of a mask.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static uint Bits(Lanes mask) =>
        Vector512.IsHardwareAccelerated ? (uint)mask._wide.ExtractMostSignificantBits()
        : Vector<double>.Count == 4 ? mask._native.AsVector256().ExtractMostSignificantBits()
        : mask._native.AsVector128().ExtractMostSignificantBits();

    /// <summary>Shifts the 64 bits of each lane up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Lanes ShiftBitsLeft(Lanes a, int count) =>
        Vector512.IsHardwareAccelerated
            ? new(Vector512.AsDouble(Vector512.AsUInt64(a._wide) << count))
            : new(Vector.AsVectorDouble(Vector.AsVectorUInt64(a._native) << count));

    /// <summary>Shifts the 64 bits of each lane down.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Lanes ShiftBitsRight(Lanes a, int count) =>
        Vector512.IsHardwareAccelerated
            ? new(Vector512.AsDouble(Vector512.AsUInt64(a._wide) >>> count))
            : new(Vector.AsVectorDouble(Vector.AsVectorUInt64(a._native) >>> count));

    /// <summary>Adds the lanes as 64-bit integers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Lanes AddBits(Lanes a, Lanes b) =>
        Vector512.IsHardwareAccelerated
            ? new(Vector512.AsDouble(Vector512.AsUInt64(a._wide) + Vector512.AsUInt64(b._wide)))
            : new(Vector.AsVectorDouble(Vector.AsVectorUInt64(a._native) + Vector.AsVectorUInt64(b._native)));

    /// <summary>Reads without a bounds check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static Lanes Load(ref double source) =>
        Vector512.IsHardwareAccelerated ? new(Vector512.LoadUnsafe(ref source)) : new(Vector.LoadUnsafe(ref source));

    /// <summary>Writes without a bounds check.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static void Store(Lanes a, ref double destination)
    {
        if (Vector512.IsHardwareAccelerated)
        {
            a._wide.StoreUnsafe(ref destination);
        }
        else
        {
            a._native.StoreUnsafe(ref destination);
        }
    }
}
