namespace Swarm.Sdk;

/// <summary>
/// A named part that configuration can ask for. Derive from one of the roles, such as <see cref="Variation"/> or
/// <see cref="Problem"/>, and add a <see cref="ComponentAttribute"/>. Every run gets new instances. The constructor may
/// ask for a record of options, for the <see cref="RunContext"/> (a problem may not) and for any registered service. It
/// refuses options that do not fit together by throwing an <see cref="InputException"/>, which the user sees before any
/// run starts.
/// </summary>
public abstract class Component;
