using System.Buffers.Binary;
using System.Reflection;
using System.Reflection.Emit;
using System.Runtime.CompilerServices;
using System.Security.Cryptography;
using Swarm.Hosting.Catalogues;

namespace Swarm.Hosting.Conformance;

/// <summary>
/// Faults that a few runs may not show, but the code does: a generator with a fixed seed, a buffer that threads share.
/// </summary>
internal static class CodeRules
{
    private const BindingFlags Declared =
        BindingFlags.DeclaredOnly
        | BindingFlags.Public
        | BindingFlags.NonPublic
        | BindingFlags.Instance
        | BindingFlags.Static;
    private const byte MemberReferenceTable = 0x0A;

    public static IEnumerable<string> Check(CatalogueEntry entry)
    {
        var types = entry.Type is null ? [] : WithBasesAndNested(entry.Type).ToList();

        // A problem may well draw its fixed instance from a seed of its own.
        if (
            entry.Role != Role.Problem
            && types.SelectMany(Methods).SelectMany(Calls).FirstOrDefault(IsGenerator) is { } call
        )
        {
            yield return $"seed: it uses {call.DeclaringType}, a random generator of its own. Draw from the run's "
                + $"RandomSource.";
        }

        foreach (
            var field in types
                .Where(type => !type.IsDefined(typeof(CompilerGeneratedAttribute)))
                .SelectMany(type => type.GetFields(Declared))
        )
        {
            if (
                field is { IsStatic: true, IsInitOnly: false, IsLiteral: false }
                && !field.IsDefined(typeof(ThreadStaticAttribute))
            )
            {
                yield return $"state: the static field {field.DeclaringType!.Name}.{field.Name} can change, and all "
                    + $"runs share it. Make it an instance field.";
            }
        }
    }

    private static bool IsGenerator(MethodBase method) =>
        method.DeclaringType is { } type
        && (type.IsAssignableTo(typeof(Random)) || type.IsAssignableTo(typeof(RandomNumberGenerator)));

    private static IEnumerable<Type> WithBasesAndNested(Type type) =>
        type.BaseType?.Assembly == type.Assembly
            ? WithNested(type).Concat(WithBasesAndNested(type.BaseType))
            : WithNested(type);

    private static IEnumerable<Type> WithNested(Type type) =>
        type.GetNestedTypes(Declared).SelectMany(WithNested).Prepend(type);

    private static IEnumerable<MethodBase> Methods(Type type) =>
        type.GetMethods(Declared).Concat<MethodBase>(type.GetConstructors(Declared));

    // The methods of other assemblies that it calls. It does not decode every instruction: an operand that looks like a
    // call resolves to nothing.
    private static IEnumerable<MethodBase> Calls(MethodBase method)
    {
        var code = method.GetMethodBody()?.GetILAsByteArray() ?? [];
        for (var at = 0; at + 4 < code.Length; at++)
        {
            var isCall =
                code[at] == OpCodes.Call.Value
                || code[at] == OpCodes.Callvirt.Value
                || code[at] == OpCodes.Newobj.Value;
            if (
                isCall
                && code[at + 4] == MemberReferenceTable
                && Resolve(method.Module, BinaryPrimitives.ReadInt32LittleEndian(code.AsSpan(at + 1))) is { } called
            )
            {
                yield return called;
            }
        }
    }

    private static MethodBase? Resolve(Module module, int token)
    {
        try
        {
            return module.ResolveMethod(token);
        }
        catch (Exception error) when (error is ArgumentException or BadImageFormatException)
        {
            return null;
        }
    }
}
