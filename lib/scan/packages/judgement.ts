import type { CatalogFacts } from '@/lib/catalog/catalog';
import type { RepoModule } from '@/lib/native/modules';
import type { Facts } from '@/lib/status/rules';
import type { Status } from '@/lib/status/status';
import type { StayReason } from './can-stay';
import type { ShimCheck } from './shim-check';
import type { FoundUse } from './uses';

/** A tracked package's status, and all that it rests on. */
export interface Judgement {
  name: string;
  kind: 'package' | 'module';
  status: Status;
  facts: Facts;
  evidence: string;
  /** Null when it must go, or nothing shows that it can stay. */
  stays: StayReason | null;
  uses: FoundUse[];
  /** Uses of its native module through NativeModules and the like, which import nothing. */
  nativeCalls: FoundUse[];
  /** Imports in files that nothing loads, of a package that is gone. */
  deadImports: FoundUse[];
  shim: ShimCheck;
  catalog: CatalogFacts | null;
  replacement: string | null;
  /** Its native code, where that is written in the repository. */
  modules: RepoModule[];
}
