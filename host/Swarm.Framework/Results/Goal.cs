namespace Swarm.Framework;

/// <summary>One of several objectives: its name, and whether high values are the good ones.</summary>
public sealed record Goal(string Name, bool Maximize = false);
