namespace Swarm.Problems.Custom.Programs;

/// <summary>Finds a program as a shell would: by its path from a folder, or by its name on the PATH.</summary>
internal static class ProgramFinder
{
    private const UnixFileMode Executable =
        UnixFileMode.UserExecute | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute;

    public static bool IsPath(string program) => Path.GetFileName(program) != program;

    /// <summary>Its full path, or null.</summary>
    public static string? Find(string program, string folder)
    {
        var folders = IsPath(program)
            ? [""]
            : Environment
                .GetEnvironmentVariable("PATH")
                ?.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
                ?? [];

        // Not .bat or .cmd: Windows hands those to a shell.
        string[] endings = OperatingSystem.IsWindows() ? [".exe", ".com", ""] : [""];
        return folders
            .SelectMany(place =>
                endings.Select(ending => Path.GetFullPath(Path.Combine(folder, place, program + ending)))
            )
            .FirstOrDefault(path =>
                File.Exists(path) && (OperatingSystem.IsWindows() || (File.GetUnixFileMode(path) & Executable) != 0)
            );
    }

    public static string WhyNotFound(string program, string folder) =>
        (IsPath(program), File.Exists(Path.Combine(folder, program))) switch
        {
            (true, true) =>
                $"The program '{program}' is not executable. Run chmod +x on it, or name its interpreter first.",
            (false, true) =>
                $"The program '{program}' was not found on the PATH. For the file beside the problem, write "
                    + $"./{program}, or name its interpreter first.",
            _ when program.Contains(' ', StringComparison.Ordinal) =>
                $"The program '{program}' was not found. No shell splits the command: write it as a list, such as "
                    + "[python3, model.py].",
            (true, _) => $"The program '{program}' was not found: there is no file "
                + $"{Path.GetFullPath(Path.Combine(folder, program))}.",
            _ => $"The program '{program}' was not found on the PATH.",
        };
}
